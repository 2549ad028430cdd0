using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace SeismicPipeline.Solver;

/// <summary>The largest eigenvalues of a symmetric operator, by subspace iteration with Rayleigh-Ritz steps (Bathe, 1971).</summary>
internal static class SubspaceIteration
{
    private const int MaxIterations = 300;

    /// <summary>Largest first, with unit vectors. Null if they do not converge.</summary>
    public static List<(double Value, double[] Vector)>? Largest(int order, int count, Func<double[], double[]> apply)
    {
        count = Math.Min(count, order);
        int size = Math.Min(order, Math.Max(2 * count, count + 16));

        // A fixed seed: the same model gives the same modes, bit for bit.
        var random = new Random(1);
        var basis = size == order
            ? Matrix<double>.Build.DenseIdentity(order)
            : Orthonormal(Matrix<double>.Build.Dense(order, size, (_, _) => random.NextDouble() - 0.5));
        for (int iteration = 0; iteration < MaxIterations; iteration++)
        {
            var image = Matrix<double>.Build.DenseOfColumnArrays(basis.ToColumnArrays().Select(apply));
            var projected = basis.TransposeThisAndMultiply(image);
            var ritz = ((projected + projected.Transpose()) / 2).Evd(Symmetricity.Symmetric);
            var vectors = basis * ritz.EigenVectors;
            image *= ritz.EigenVectors;
            int[] wanted = [.. Enumerable.Range(0, size).OrderByDescending(i => ritz.EigenValues[i].Real).Take(count)];
            double Value(int i) => ritz.EigenValues[i].Real;
            if (size == order || wanted.All(i => (image.Column(i) - Value(i) * vectors.Column(i)).L2Norm() <= 1e-7 * Value(i) + 1e-12 * Value(wanted[0])))
            {
                return [.. wanted.Select(i => (Value(i), vectors.Column(i).ToArray()))];
            }

            basis = Orthonormal(image);
        }

        return null;
    }

    private static Matrix<double> Orthonormal(Matrix<double> columns) => columns.QR(QRMethod.Thin).Q;
}
