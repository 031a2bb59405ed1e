using MoeaKit.Algorithms;
using MoeaKit.Core;

// Each start of this program is one day in the lab. Between days, the journal is all that is kept.
using var journal = new FileStream(args is [var path] ? path : "lab.csv", FileMode.OpenOrCreate);
var reaction = new Reaction();
Search search = new Nsga2 { PopulationSize = 8 }.Start(
    reaction,
    evaluations: 24,
    seed: 1,
    new SearchOptions { Journal = journal }
);

foreach (Candidate trial in search.Ask())
    search.Tell(trial.Id, Measure(temperature: trial.Variables[0], minutes: trial.Variables[1]));

Console.WriteLine(
    $"{search.Evaluations} of {search.Budget} trials are "
        + $"done.{(search.IsFinished ? "" : " Run this again for the next round.")}"
);

// The search keeps only a population. The journal has every trial, so the best of all come from there.
foreach (Solution best in Result.FrontOf(Journal.Read(journal, reaction)))
    Console.WriteLine(
        $"{best.Variables[0]:F0} C for {best.Variables[1]} min: yield {best.Objectives[0]:F1}%, "
            + $"{best.Objectives[1]:F2} kWh"
    );

// Stands in for the lab.
static double[] Measure(double temperature, double minutes) =>
    [
        100 * (1 - Math.Exp(-minutes * Math.Pow(2, (temperature - 120) / 15) / 20)),
        (temperature - 20) * (minutes + 15) / 2000,
    ];

internal sealed class Reaction()
    : Problem(
        variables: [Variable.Real("temperature", 60, 140), Variable.Integer("minutes", 5, 90)],
        objectives: [Objective.Maximize("yield"), Objective.Minimize("energy")]
    )
{
    public override void Evaluate(ReadOnlySpan<double> x, Span<double> objectives, Span<double> constraints) =>
        throw new NotSupportedException("Results come from the lab, through Tell.");
}
