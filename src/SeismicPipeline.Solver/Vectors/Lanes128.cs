using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeismicPipeline.Solver;

/// <summary>2 doubles. The runtime's own interface over its vector types is not public, hence this wrapper.</summary>
internal readonly struct Lanes128(Vector128<double> value) : ILanes<Lanes128>
{
    private readonly Vector128<double> v = value;

    public static int Width => 2;

    [MethodImpl(Jit.Inline)] public static implicit operator Lanes128(double value) => new(Vector128.Create(value));

    [MethodImpl(Jit.Inline)] public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.v + b.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.v - b.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.v * b.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.v / b.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator &(Lanes128 a, Lanes128 b) => new(a.v & b.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator |(Lanes128 a, Lanes128 b) => new(a.v | b.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator -(Lanes128 a) => new(-a.v);

    [MethodImpl(Jit.Inline)] public static Lanes128 operator <(Lanes128 a, Lanes128 b) => new(Vector128.LessThan(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 operator >(Lanes128 a, Lanes128 b) => new(Vector128.GreaterThan(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 operator <=(Lanes128 a, Lanes128 b) => new(Vector128.LessThanOrEqual(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 operator >=(Lanes128 a, Lanes128 b) => new(Vector128.GreaterThanOrEqual(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 MulAdd(Lanes128 a, Lanes128 b, Lanes128 c) => new(Vector128.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes128 Abs(Lanes128 a) => new(Vector128.Abs(a.v));

    [MethodImpl(Jit.Inline)]
    public static Lanes128 Select(Lanes128 mask, Lanes128 whereSet, Lanes128 elsewhere) =>
        new(Vector128.ConditionalSelect(mask.v, whereSet.v, elsewhere.v));

    [MethodImpl(Jit.Inline)] public static bool Any(Lanes128 mask) => mask.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)]
    public static Lanes128 IfLess(Lanes128 a, Lanes128 b, Lanes128 then, Lanes128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(Jit.Inline)] public static bool AnyLess(Lanes128 a, Lanes128 b) => Vector128.LessThanAny(a.v, b.v);

    [MethodImpl(Jit.Inline)]
    public static bool AnyLess(Lanes128 a, Lanes128 b, Lanes128 c, Lanes128 d) =>
        (Vector128.LessThan(a.v, b.v) | Vector128.LessThan(c.v, d.v)).ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)] public static double Sum(Lanes128 a) => Vector128.Sum(a.v);

    [MethodImpl(Jit.Inline)]
    public static Lanes128 Permute(Lanes128 a, Lanes128 permutation) =>
        new(Vector128.ShuffleNative(a.v.AsInt32(), permutation.v.AsInt32()).AsDouble());

    [MethodImpl(Jit.Inline)]
    public static Lanes128 Pick(Lanes128 a, Lanes128 tags) => new(Vector128.ShuffleNative(a.v, tags.v.AsInt64() & Vector128.Create(1L)));

    [MethodImpl(Jit.Inline)] public static Lanes128 ShiftRight(Lanes128 a, byte bits) => new((a.v.AsInt64() >>> bits).AsDouble());

    [MethodImpl(Jit.Inline)] public static Lanes128 Round(Lanes128 a) => new(Vector128.Round(a.v));

    [MethodImpl(Jit.Inline)]
    public static Lanes128 Exponent(Lanes128 a) =>
        new(((a.v.AsInt64() >>> 52).AsDouble() | Vector128.Create(LaneMath.TwoTo52)) - Vector128.Create(LaneMath.TwoTo52 + 1023));

    [MethodImpl(Jit.Inline)]
    public static Lanes128 Scale(Lanes128 a, Lanes128 n) =>
        new((a.v.AsInt64() + ((n.v + Vector128.Create(1.5 * LaneMath.TwoTo52)).AsInt64() << 52)).AsDouble());
}
