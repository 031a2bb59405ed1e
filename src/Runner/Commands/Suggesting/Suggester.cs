using MoeaKit.Algorithms;
using MoeaKit.Core;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Commands;

/// <summary>A design to try, and what is predicted for each objective, constraint and output.</summary>
/// <param name="Design">Valid, and rounded.</param>
/// <param name="Predictions">Null where too little is known.</param>
/// <param name="Repeats">The trial that it repeats, which only a noisy problem allows.</param>
internal sealed record Suggestion(double[] Design, Prediction?[] Predictions, LabTrial? Repeats);

/// <summary>Chooses the next trials as <see cref="Ehvi"/> does, with digits that a person can set.</summary>
internal sealed class Suggester
{
    private const int Attempts = 4;
    private const int MostDigits = 12;

    private readonly Problem problem;
    private readonly Proposer proposer;
    private readonly Observation[] observations;
    private readonly double[][] waiting;
    private readonly ILookup<string, LabTrial> tried;

    public Suggester(Problem problem, IReadOnlyList<LabTrial> trials, int seed, IReadOnlyList<double>? reference)
    {
        this.problem = problem;
        proposer = new Proposer(problem, seed, reference);
        observations =
        [
            .. trials
                .Where(trial => trial.Error is not null || trial.Values.Any(double.IsFinite))
                .Select(trial => new Observation(trial.Design, trial.Values, IsFailed: trial.Error is not null)),
        ];
        waiting = [.. trials.Where(trial => trial.IsOut).Select(trial => trial.Design)];
        tried = trials.ToLookup(trial => KeyOf(trial.Design));
    }

    /// <summary>Designs to suggest before any others, as they are, unless they have been tried.</summary>
    public IReadOnlyList<double[]> Start { get; init; } = [];

    /// <summary>Fewer than asked for if no more designs are left.</summary>
    public List<Suggestion> Next(int count)
    {
        var model = new Surrogate(problem, observations);
        return Designs(count)
            .ConvertAll(design => new Suggestion(design, model.Predict(design), tried[KeyOf(design)].FirstOrDefault()));
    }

    private static string KeyOf(double[] design) => Numbers.Join(design);

    /// <summary>
    /// A proposal that rounds to an old design is put aside, and others are sought as if it were out.
    /// </summary>
    private List<double[]> Designs(int count)
    {
        HashSet<string> taken = [.. tried.Select(group => group.Key)];
        List<double[]> chosen = [.. Start.Where(design => taken.Add(KeyOf(design))).Take(count)];
        List<double[]> putAside = [];
        for (int attempt = 0; attempt < Attempts && chosen.Count < count; attempt++)
        {
            double[][] designsOut = [.. waiting, .. chosen, .. putAside];
            foreach (double[] exact in proposer.Propose(observations, designsOut, count - chosen.Count))
            {
                double[] rounded = Rounding.Design(problem.Space, exact, Rounding.UsualDigits);
                if (taken.Add(KeyOf(rounded)))
                    chosen.Add(rounded);
                else
                    putAside.Add(exact);
            }
        }
        return [.. chosen.Concat(putAside.Select(exact => WithMoreDigits(exact, taken))).Take(count)];
    }

    /// <summary>With the fewest digits that make it new. It is a repeat if none do.</summary>
    private double[] WithMoreDigits(double[] exact, HashSet<string> taken) =>
        Enumerable
            .Range(Rounding.UsualDigits, MostDigits - Rounding.UsualDigits)
            .Select(digits => Rounding.Design(problem.Space, exact, digits))
            .FirstOrDefault(design => taken.Add(KeyOf(design)), exact);
}
