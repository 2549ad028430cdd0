using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>
/// Powers to about 1e-10, which is all that a stress needs. They leave out the runtime's handling of signs,
/// infinities and the last bits, and take a fraction of its time. The coefficients are Chebyshev fits.
/// </summary>
internal static class LaneMath
{
    /// <summary>Added to a whole number, it leaves that number in the lowest bits.</summary>
    public const double TwoTo52 = 4503599627370496.0;

    private const double RootTwo = 1.4142135623730951;

    /// <summary>For x above 10⁻³⁰⁰.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Pow<T>(T x, T exponent)
        where T : unmanaged, ILanes<T> => Exp2(exponent * Log2(x));

    /// <summary>Splits x into 2^n·m with m between √½ and √2, then sums the series of atanh((m − 1)/(m + 1)).</summary>
    [MethodImpl(Jit.Inline)]
    public static T Log2<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        T n = T.Exponent(x * RootTwo), m = T.Scale(x, -n);
        T s = (m - 1) / (m + 1);
        T s2 = s * s;
        T series = T.MulAdd(T.MulAdd(T.MulAdd(s2, 0.3407120415619086, 0.41167376623771057), s2, 0.5770835660048659), s2, 0.9617966734515485);
        return T.MulAdd(T.MulAdd(series, s2, 2.885390081789987), s, n);
    }

    /// <summary>The argument is held within ±300, so that products of results neither overflow nor go subnormal, which is slow.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Exp2<T>(T x)
        where T : unmanaged, ILanes<T>
    {
        x = T.Min(T.Max(x, -300), 300);
        T n = T.Round(x), f = x - n;
        T f2 = f * f;
        T odd = T.MulAdd(T.MulAdd(T.MulAdd(f2, 1.5303700711365693e-05, 0.0013333478473685416), f2, 0.055504109063258665), f2, 0.6931471805568324);
        T even = T.MulAdd(T.MulAdd(T.MulAdd(f2, 0.00015469729214118296, 0.009618025613318034), f2, 0.24022651213498092), f2, 0.9999999999595618);
        return T.Scale(T.MulAdd(odd, f, even), n);
    }
}
