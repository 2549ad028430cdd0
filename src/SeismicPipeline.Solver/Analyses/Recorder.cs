using System.Runtime.CompilerServices;

namespace SeismicPipeline.Solver;

/// <summary>Keeps a run's peaks, its residual drifts and, on request, its history. It only ever sees converged steps.</summary>
internal sealed unsafe class Recorder
{
    private readonly ModelState state;
    private readonly Readout readout;
    private readonly TimeHistorySettings settings;
    private readonly WallBase?[] bases;
    private readonly double[][]? history;
    private readonly double[] residual;
    private readonly double* values, peaks;
    private readonly int count, driftCount, steps, window;
    private double residualWeight;
    private int samples;

    /// <param name="state">The state to read.</param>
    /// <param name="readout">What to read.</param>
    /// <param name="settings">The run's settings.</param>
    /// <param name="steps">Of the record and its tail.</param>
    /// <param name="tailSteps">Of the tail.</param>
    public Recorder(ModelState state, Readout readout, TimeHistorySettings settings, int steps, int tailSteps)
    {
        (this.state, this.readout, this.settings, this.steps, window) = (state, readout, settings, steps, (tailSteps + 1) / 2);
        values = state[state.Model.Outputs];
        (count, driftCount) = (settings.RecordWalls ? readout.Count : readout.FirstWall, readout.DriftCount);
        peaks = state[state.Model.Peaks];
        residual = new double[driftCount];
        bases = settings.RecordWalls ? [.. state.Model.Description.Walls.Select(wall => WallBase.Of(state.Model, wall))] : [];
        history = settings.KeepHistory ? [.. Enumerable.Range(0, readout.FirstWall).Select(_ => new double[steps + 1])] : null;
    }

    /// <summary>Takes the peaks of a converged step, and says whether it has reached the collapse drift.</summary>
    [MethodImpl(Jit.Hot)]
    public bool RecordPeaks()
    {
        readout.Update(state, settings.RecordWalls);
        Arrays.KeepPeaks(peaks, values, count);
        foreach (var wall in bases)
        {
            wall?.Record(state);
        }

        for (int i = 0; i < driftCount; i++)
        {
            if (peaks[i] >= settings.CollapseDrift)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>At t = 0 and at the end of each of the record's steps.</summary>
    [MethodImpl(Jit.Hot)]
    public void RecordSample()
    {
        for (int i = 0; i < history?.Length; i++)
        {
            history[i][samples] = values[i];
        }

        // The mean over the second half of the tail, in a Hann window: unlike a plain mean it needs no whole number
        // of cycles, and the period of a damaged building is not known.
        if (samples++ - (steps - window) is > 0 and var position)
        {
            double weight = 1 - Math.Cos(Math.Tau * position / (window + 1));
            residualWeight += weight;
            for (int i = 0; i < driftCount; i++)
            {
                residual[i] += weight * values[i];
            }
        }
    }

    public TimeHistoryResult Result(RunStatus status, double timeStep)
    {
        double[] all = new Span<double>(peaks, readout.Count).ToArray();
        var response = readout.Response(all);
        double[][]? series = history?.Select(values => values[..samples]).ToArray();
        return new TimeHistoryResult
        {
            Status = status,
            Directions = [.. response.Directions.Select((storeys, d) => new DirectionResponse
            {
                Direction = (Direction)d,
                Drift = storeys.Drift,
                Displacement = storeys.Displacement,
                Shear = storeys.Shear,
                Acceleration = readout.ByStorey(all, readout.Acceleration(d)),
                ResidualDrift = status == RunStatus.Completed && residualWeight > 0
                    ? [.. readout.ByStorey(residual, readout.Drift(0, d)).Select(sum => Math.Abs(sum / residualWeight))]
                    : null,
                History = series is null ? null : new ResponseHistory(
                    timeStep,
                    readout.ByStorey(series, readout.Drift(0, d)),
                    readout.ByStorey(series, readout.Displacement(0, d)),
                    readout.ByStorey(series, readout.Shear(d)),
                    readout.ByStorey(series, readout.Acceleration(d))),
            })],
            FloorRotation = response.Rotation,
            Points = response.Points,
            Walls = [.. response.Walls.Zip(bases, (wall, strains) => wall with { Base = strains?.Peaks })],
        };
    }
}
