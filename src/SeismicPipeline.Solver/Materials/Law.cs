using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeismicPipeline.Solver;

/// <summary>A material as the kernels take it: which law, its constants, and its state when unloaded.</summary>
internal abstract class Law(LaneData constants, LaneData history)
{
    public LaneData Constants { get; } = constants;

    public LaneData History { get; } = history;

    /// <inheritdoc cref="IFibreLaw.LastSize"/>
    public abstract int LastSize { get; }

    /// <inheritdoc cref="IFibreLaw.HasMargin"/>
    public abstract bool HasMargin { get; }

    /// <summary>Laws of one kind can share a vector, each lane with its own constants.</summary>
    public abstract string Kind { get; }

    /// <summary>Constants and history come from <see cref="Pack"/>.</summary>
    public static Law Vector<TLaw>(double[] constants, double[] history)
        where TLaw : struct, IFibreLaw => new Law<TLaw>(new(constants, []), new(history, []));

    /// <summary>A struct's fields as doubles, in the order that the law reads them.</summary>
    public static double[] Pack<TValue>(TValue value)
        where TValue : unmanaged
    {
        double[] doubles = new double[AlignedBuffer.RoundUp(Unsafe.SizeOf<TValue>(), sizeof(double)) / sizeof(double)];
        MemoryMarshal.Write(MemoryMarshal.AsBytes(doubles.AsSpan()), in value);
        return doubles;
    }

    /// <summary>This law until the strain reaches a limit, and nothing from then on.</summary>
    public abstract Law WithLimits(double minStrain, double maxStrain);

    public abstract FibreRun CreateRun<T, TAxes>(FibreRunLayout layout)
        where T : unmanaged, ILanes<T>
        where TAxes : struct, IAxes;
}

internal sealed class Law<TLaw>(LaneData constants, LaneData history) : Law(constants, history)
    where TLaw : struct, IFibreLaw
{
    public override int LastSize => TLaw.LastSize;

    public override bool HasMargin => TLaw.HasMargin;

    public override string Kind => typeof(TLaw).ToString();

    public override Law WithLimits(double minStrain, double maxStrain) =>
        new Law<MinMaxLaw<TLaw>>(Constants with { Interleaved = [minStrain, maxStrain, .. Constants.Interleaved] }, History);

    public override FibreRun CreateRun<T, TAxes>(FibreRunLayout layout) => new FibreRun<T, TLaw, TAxes>(layout);
}

/// <summary>One lane's numbers: those that make one vector each, then those that stay together for a scalar law.</summary>
internal sealed record LaneData(double[] Interleaved, double[] Together)
{
    public int Length => Interleaved.Length + Together.Length;

    public void Write(Span<double> block, int lane, int width)
    {
        for (int i = 0; i < Interleaved.Length; i++)
        {
            block[i * width + lane] = Interleaved[i];
        }

        Together.CopyTo(block[(Interleaved.Length * width + lane * Together.Length)..]);
    }
}
