using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Takes a state through a ground motion. A step that finds no equilibrium is halved, and its halves again.</summary>
internal sealed class TimeHistory
{
    private const int MaxHalvings = 6;
    private const int MaxSteps = 100_000_000;

    private readonly GroundMotion motion;
    private readonly TimeStep integrator;
    private readonly Recorder recorder;
    private readonly bool spatial;
    private readonly int steps, substeps;
    private long converged;
    private double time;

    public TimeHistory(ModelState state, Dynamics dynamics, Readout readout, GroundMotion motion, TimeHistorySettings settings)
    {
        (this.motion, spatial, substeps) = (motion, state.Model.Description.IsSpatial, settings.Substeps);
        int tail = (int)Math.Ceiling(settings.Tail / motion.TimeStep - 1e-9);
        steps = Samples(motion) - 1 + tail;
        integrator = new TimeStep(state, dynamics, settings.Alpha, settings.Tolerance);
        recorder = new Recorder(state, readout, settings, steps, tail);
    }

    /// <exception cref="ArgumentException">The motion or the settings are out of range.</exception>
    public static void Check(GroundMotion motion, TimeHistorySettings settings, bool spatial)
    {
        static bool IsFinite(ReadOnlyMemory<double> component)
        {
            double sum = 0;
            foreach (double value in component.Span)
            {
                sum += value;
            }

            return double.IsFinite(sum);
        }

        string? fault =
            !(motion.TimeStep > 0 && double.IsFinite(motion.TimeStep + motion.ScaleFactor)) ? "The motion needs a positive time step and a finite scale factor."
            : Samples(motion) < 2 || !(IsFinite(motion.X) && IsFinite(motion.Y) && IsFinite(motion.Vertical))
                ? "The motion needs two or more samples, all finite."
            : !spatial && !motion.Y.IsEmpty ? "A planar model cannot be shaken along y."
            : !(settings.Alpha is >= 0.666 and <= 1) ? "Alpha must be from 2/3 to 1."
            : !(settings.Tolerance > 0 && settings.CollapseDrift > 0 && settings.Tail >= 0 && settings.Substeps > 0)
                ? "The tolerance, collapse drift and substeps must be positive, and the tail not negative."
            : !((Samples(motion) + settings.Tail / motion.TimeStep) * settings.Substeps <= MaxSteps) ? $"A run may have {MaxSteps} steps at most."
            : null;
        if (fault is not null)
        {
            throw new ArgumentException(fault);
        }
    }

    public TimeHistoryResult Run(CancellationToken cancellation)
    {
        var status = Integrate(cancellation);
        return recorder.Result(status, motion.TimeStep) with
        {
            Steps = converged,
            EndTime = time,
            Reason = status == RunStatus.Unconverged
                ? FormattableString.Invariant(
                    $"No equilibrium was found after t = {time:F3} s, with steps down to {motion.TimeStep / substeps / (1 << MaxHalvings):G2} s.")
                : null,
        };
    }

    private static int Samples(GroundMotion motion) => Math.Max(motion.X.Length, Math.Max(motion.Y.Length, motion.Vertical.Length));

    [MethodImpl(Jit.Inline)]
    private static Vector3D Between(Vector3D a, Vector3D b, double fraction) =>
        new(a.X + fraction * (b.X - a.X), a.Y + fraction * (b.Y - a.Y), a.Z + fraction * (b.Z - a.Z));

    [MethodImpl(Jit.Hot)]
    private RunStatus Integrate(CancellationToken cancellation)
    {
        var status = recorder.RecordPeaks() ? RunStatus.Collapsed : RunStatus.Completed;
        recorder.RecordSample();
        ReadOnlySpan<double> x = motion.X.Span, y = spatial ? motion.Y.Span : motion.Vertical.Span, z = spatial ? motion.Vertical.Span : [];
        double scale = motion.ScaleFactor, duration = motion.TimeStep / substeps;
        var from = new Vector3D(Sample(x, 0), Sample(y, 0), Sample(z, 0));
        for (int step = 1; step <= steps && status == RunStatus.Completed; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            var to = new Vector3D(Sample(x, step), Sample(y, step), Sample(z, step));
            for (int part = 0; part < substeps && status == RunStatus.Completed; part++)
            {
                status = Advance(duration, Between(from, to, (double)part / substeps), Between(from, to, (part + 1.0) / substeps), halvings: 0);
            }

            from = to;
            if (status != RunStatus.Unconverged)
            {
                recorder.RecordSample();
            }
        }

        return status;

        [MethodImpl(Jit.Inline)]
        double Sample(ReadOnlySpan<double> component, int index) => index < component.Length ? scale * component[index] : 0;
    }

    [MethodImpl(Jit.Hot)]
    private RunStatus Advance(double duration, Vector3D from, Vector3D to, int halvings)
    {
        if (integrator.TryAdvance(duration, to))
        {
            converged++;
            time += duration;
            return recorder.RecordPeaks() ? RunStatus.Collapsed : RunStatus.Completed;
        }

        if (halvings == MaxHalvings)
        {
            return RunStatus.Unconverged;
        }

        var middle = Between(from, to, 0.5);
        var status = Advance(duration / 2, from, middle, halvings + 1);
        return status == RunStatus.Completed ? Advance(duration / 2, middle, to, halvings + 1) : status;
    }
}
