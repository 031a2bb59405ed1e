using MoeaKit.Indicators;
using static System.FormattableString;

namespace MoeaKit.Core;

/// <summary>
/// A front that a problem declares as a map from parameters to points. Subclass it, override <see cref="Map"/>, and
/// return it from <see cref="Problem.TrueFront"/>.
/// </summary>
public abstract class ParametricFront : TrueFront
{
    private const int CandidatesPerSample = 8;
    private const int FewestCandidates = 4096;
    private const int MostValues = 20_000_000;
    private const int Bisections = 24;

    /// <summary>Declares the front of <paramref name="problem"/>, whose objectives say which way is better.</summary>
    /// <exception cref="ArgumentException">The problem has only one objective.</exception>
    protected ParametricFront(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        Problem = problem;
        if (Objectives < 2)
            throw new ArgumentException("The problem has 1 objective, but a front needs at least 2.", nameof(problem));
    }

    /// <summary>The number of values in a point. There is one parameter fewer.</summary>
    public int Objectives => Problem.Objectives.Length;

    /// <summary>The problem, for a map that evaluates its optimal designs.</summary>
    protected Problem Problem { get; }

    /// <summary>Writes the point for the given parameters, which is finite in every objective.</summary>
    /// <inheritdoc cref="Map" path="/param"/>
    /// <exception cref="ArgumentException">The map gave a value that is not finite, or left one unwritten.</exception>
    public void PointAt(ReadOnlySpan<double> parameters, Span<double> point)
    {
        point.Fill(double.NaN);
        Map(parameters, point);
        foreach (double value in point)
        {
            if (!double.IsFinite(value))
                throw NotFinite(parameters.ToArray(), value);
        }
    }

    /// <summary>
    /// The non-dominated points of a fine grid of parameters, thinned evenly, with each objective's best kept first.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The count is below 1, or the map gives a value that is not finite.
    /// </exception>
    public override PointSet Sample(int count)
    {
        if (count < 1)
            throw new ArgumentException(Invariant($"count is {count}, but must be at least 1."), nameof(count));
        PointSet candidates = Candidates(
            (int)Math.Clamp((long)count * CandidatesPerSample, FewestCandidates, MostValues / Objectives)
        );
        double[][] rows = candidates.Subset(Pareto.NonDominated(candidates, Problem.Signs.Maximized)).ToRows();
        return PointSet.From(Thinned(rows, Math.Min(count, rows.Length + 1)));
    }

    /// <summary>
    /// Writes the point for the given parameters. The map must reach the whole front, and may reach dominated points
    /// too. It is called from several threads at once, and must give the same finite point each time.
    /// </summary>
    /// <param name="parameters">One value fewer than the objectives, each from 0 to 1, ends included.</param>
    /// <param name="point">One value to write for each objective, in its own sign and units.</param>
    protected abstract void Map(ReadOnlySpan<double> parameters, Span<double> point);

    private ArgumentException NotFinite(double[] parameters, double value) =>
        new(
            Invariant($"{GetType().Name}.Map gives {value} at ")
                + Invariant($"({string.Join(", ", parameters.Select(u => Invariant($"{u}")))}). ")
                + "It must write a finite value for each objective, for all parameters from 0 to 1."
        );

    private PointSet Candidates(int most)
    {
        int side = (int)Math.Pow(most, 1.0 / (Objectives - 1));
        // A grid of fewer than three values a side would hold only corners, so many parameters are drawn at random.
        Random? scatter = side < 3 ? new Random(1) : null;
        int count = scatter is null ? (int)Math.Pow(side, Objectives - 1) : most;
        double[] parameters = new double[Objectives - 1];
        double[] values = new double[count * Objectives];
        for (int i = 0; i < count; i++)
        {
            for (int j = 0, rest = i; j < parameters.Length; j++, rest /= side)
                parameters[j] = scatter?.NextDouble() ?? (rest % side / (side - 1.0));
            PointAt(parameters, values.AsSpan(i * Objectives, Objectives));
        }
        return PointSet.From(values, Objectives);
    }

    /// <summary>
    /// One point from each cell of the finest grid in objective space that leaves no more than
    /// <paramref name="count"/>.
    /// </summary>
    private double[][] Thinned(double[][] rows, int count)
    {
        int[] axes = [.. Enumerable.Range(0, Objectives)];
        double[] least = Array.ConvertAll(axes, j => rows.Min(row => row[j]));
        double[] range = Array.ConvertAll(axes, j => Math.Max(rows.Max(row => row[j]) - least[j], double.Epsilon));
        double[][] best = Array.ConvertAll(axes, j => rows.MinBy(row => Problem.Signs.Turn(row[j], j))!);
        double[][] kept = [best[0]];
        double coarse = -1;
        double fine = 30;
        for (int step = 0; step < Bisections && kept.Length < count; step++)
        {
            double middle = (coarse + fine) / 2;
            double cells = Math.Pow(2, middle);
            double[][] tried = [.. best.Concat(rows).DistinctBy(row => CellOf(row, cells)).Take(count + 1)];
            if (tried.Length > count)
                fine = middle;
            else
            {
                coarse = middle;
                kept = tried;
            }
        }
        return [.. kept.OrderBy(row => row[0])];

        // A hash stands for the cell. A collision costs one point of the sample.
        ulong CellOf(double[] row, double cells)
        {
            ulong hash = 0;
            foreach (int j in axes)
                hash = (hash + (ulong)((row[j] - least[j]) / range[j] * cells)) * 0x9E3779B97F4A7C15;
            return hash;
        }
    }
}
