namespace SeismicPipeline.Solver;

/// <summary>A circular frequency, and a shape of unit modal mass over the unknowns.</summary>
internal sealed record Eigenpair(double Frequency, double[] Shape)
{
    public double Period => Math.Tau / Frequency;
}

/// <summary>
/// K·φ = ω²·M·φ. With M = B·Bᵀ, one column of B for each lumped mass, the values 1/ω² are the eigenvalues of Bᵀ·K⁻¹·B.
/// That matrix is symmetric and knows nothing of the massless unknowns.
/// </summary>
internal static class Eigenproblem
{
    /// <summary>Masses on tied nodes give eigenvalues of zero, which are no modes.</summary>
    private const double Spurious = 1e-13;

    /// <param name="state">With its tangent factorised.</param>
    /// <param name="count">How many of the lowest modes are wanted.</param>
    public static List<Eigenpair> Solve(ModelState state, int count)
    {
        var model = state.Model;
        if (model.Masses.Count == 0)
        {
            throw new ModelException("The model has no mass that can move. Give its floors or nodes a mass.");
        }

        // Masses that move alike, as those of the members at one node do, share a column.
        var columns = model.Masses.GroupBy(mass => model.Dofs[mass.Node, mass.Dof]).Select(alike =>
        {
            double root = Math.Sqrt(alike.Sum(mass => mass.Mass));
            return alike.Key.Select(term => term with { Factor = term.Factor * root }).ToArray();
        }).ToArray();
        double[] Deflect(double[] weights) =>
            state.Solve(columns.SelectMany((column, i) => column.Select(term => term with { Factor = term.Factor * weights[i] })));
        double[] Project(double[] u) => [.. columns.Select(column => column.Sum(term => term.Factor * u[term.Equation]))];

        var pairs = SubspaceIteration.Largest(columns.Length, count, weights => Project(Deflect(weights)))
            ?? throw new ModelException($"The lowest {count} modes could not be told apart. Ask for fewer or for more.");
        return [.. pairs.Where(pair => pair.Value > Spurious * pairs[0].Value).Select(pair =>
        {
            // The sign is free: the mass that counts most moves forwards.
            double scale = Math.Sign(pair.Vector.MaxBy(Math.Abs)) / pair.Value;
            return new Eigenpair(1 / Math.Sqrt(pair.Value), [.. Deflect(pair.Vector).Select(u => u * scale)]);
        })];
    }
}
