using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SeismicPipeline.Solver;

/// <summary>4 doubles. The runtime's own interface over its vector types is not public, hence this wrapper.</summary>
internal readonly struct Lanes256(Vector256<double> value) : ILanes<Lanes256>
{
    private readonly Vector256<double> v = value;

    public static int Width => 4;

    [MethodImpl(Jit.Inline)] public static implicit operator Lanes256(double value) => new(Vector256.Create(value));

    [MethodImpl(Jit.Inline)] public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.v + b.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.v - b.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.v * b.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.v / b.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator &(Lanes256 a, Lanes256 b) => new(a.v & b.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator |(Lanes256 a, Lanes256 b) => new(a.v | b.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator -(Lanes256 a) => new(-a.v);

    [MethodImpl(Jit.Inline)] public static Lanes256 operator <(Lanes256 a, Lanes256 b) => new(Vector256.LessThan(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 operator >(Lanes256 a, Lanes256 b) => new(Vector256.GreaterThan(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 operator <=(Lanes256 a, Lanes256 b) => new(Vector256.LessThanOrEqual(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 operator >=(Lanes256 a, Lanes256 b) => new(Vector256.GreaterThanOrEqual(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 MulAdd(Lanes256 a, Lanes256 b, Lanes256 c) => new(Vector256.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.v, b.v));

    [MethodImpl(Jit.Inline)] public static Lanes256 Abs(Lanes256 a) => new(Vector256.Abs(a.v));

    [MethodImpl(Jit.Inline)]
    public static Lanes256 Select(Lanes256 mask, Lanes256 whereSet, Lanes256 elsewhere) =>
        new(Vector256.ConditionalSelect(mask.v, whereSet.v, elsewhere.v));

    [MethodImpl(Jit.Inline)] public static bool Any(Lanes256 mask) => mask.v.ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)]
    public static Lanes256 IfLess(Lanes256 a, Lanes256 b, Lanes256 then, Lanes256 otherwise) =>
        new(Vector256.ConditionalSelect(Vector256.LessThan(a.v, b.v), then.v, otherwise.v));

    [MethodImpl(Jit.Inline)] public static bool AnyLess(Lanes256 a, Lanes256 b) => Vector256.LessThanAny(a.v, b.v);

    [MethodImpl(Jit.Inline)]
    public static bool AnyLess(Lanes256 a, Lanes256 b, Lanes256 c, Lanes256 d) =>
        (Vector256.LessThan(a.v, b.v) | Vector256.LessThan(c.v, d.v)).ExtractMostSignificantBits() != 0;

    [MethodImpl(Jit.Inline)] public static double Sum(Lanes256 a) => Vector256.Sum(a.v);

    [MethodImpl(Jit.Inline)]
    public static Lanes256 Permute(Lanes256 a, Lanes256 permutation) =>
        new(Vector256.ShuffleNative(a.v.AsInt32(), permutation.v.AsInt32()).AsDouble());

    [MethodImpl(Jit.Inline)]
    public static Lanes256 Pick(Lanes256 a, Lanes256 tags) => new(Vector256.ShuffleNative(a.v, tags.v.AsInt64() & Vector256.Create(3L)));

    [MethodImpl(Jit.Inline)] public static Lanes256 ShiftRight(Lanes256 a, byte bits) => new((a.v.AsInt64() >>> bits).AsDouble());

    [MethodImpl(Jit.Inline)] public static Lanes256 Round(Lanes256 a) => new(Vector256.Round(a.v));

    [MethodImpl(Jit.Inline)]
    public static Lanes256 Exponent(Lanes256 a) =>
        new(((a.v.AsInt64() >>> 52).AsDouble() | Vector256.Create(LaneMath.TwoTo52)) - Vector256.Create(LaneMath.TwoTo52 + 1023));

    [MethodImpl(Jit.Inline)]
    public static Lanes256 Scale(Lanes256 a, Lanes256 n) =>
        new((a.v.AsInt64() + ((n.v + Vector256.Create(1.5 * LaneMath.TwoTo52)).AsInt64() << 52)).AsDouble());
}
