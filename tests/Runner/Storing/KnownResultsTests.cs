using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public sealed class KnownResultsTests : IDisposable
{
    private const string Header = "mass,stiffness,stress,width,ribs,metal\n";
    private const string Lightest = "1,2,3,10,8,steel";
    private const string Stiffest = "9000,500,3,50,8,steel";

    private readonly Study study = new();

    public void Dispose() => study.Dispose();

    [Test]
    public void They_count_towards_the_front_and_may_grow_and_are_reported_from_the_folder_alone()
    {
        study.Box.Write("lab.csv", $"{Header}{Lightest}\n1,2,3,99,8,steel\n");
        Outcome first = study.With(evaluations: 40, keys: "known: lab.csv").Run("--out", "out").Succeeded();
        Assert.That(first.Error, Does.Contain("lab.csv:3: 'width' is 99").And.Contain("1 known result"));

        study.Box.Write("lab.csv", $"{Header}{Lightest}\n{Stiffest}\n");
        study.With(evaluations: 40, keys: "known: lab.csv, retries: 2, asynchronous: true");
        Assert.That(Study.CallsIn(study.Run("--out", "out").Succeeded()), Is.Zero);
        Assert.That(study.Journalled("out"), Is.EqualTo(40));

        File.Delete(study.Box.PathOf("lab.csv"));
        study.Box.Run("report", "out", "--out", "copy").Succeeded();
        Assert.That(
            study.Box.Read("copy/fronts/beam.csv"),
            Does.Contain(Lightest).And.Contain(Stiffest).And.EqualTo(study.Box.Read("out/fronts/beam.csv"))
        );

        study.Box.Write("copy/known/beam.csv", $"{Header}{Lightest}\n");
        study.Box.Run("report", "copy").Refused("beam.csv", "cut short");
    }

    [Test]
    public void A_problem_overrides_the_files_asynchronous()
    {
        Experiment experiment = ExperimentReaderTests.Read(
            "asynchronous: yes\nalgorithms: nsga2\n"
                + "problems: [zdt1, {name: zdt2, asynchronous: no, retries: 3, noisy: yes}]"
        );
        Assert.That(
            experiment.Problems.Select(problem => (problem.Asynchronous, problem.Retries, problem.Noisy)),
            Is.EqualTo(new[] { (true, 0, false), (false, 3, true) })
        );
    }

    [Test]
    public void A_plug_in_keeps_a_setting_that_has_the_name_of_a_later_key()
    {
        study.Box.Write(
            "Own.cs",
            """
            using MoeaKit.Core;
            class Own([Setting("")] double noisy = 0, [Setting("")] int known = 0)
                : Problem([Variable.Real("x", 0, 1)], [Objective.Minimize("f")])
            {
                public override void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> c) =>
                    f[0] = noisy + known;
            }
            """
        );
        study.Box.Write(
            "study.yaml",
            "evaluations: 1\nalgorithms: nsga2\nproblems: {source: Own.cs, noisy: 0.5, known: 2}"
        );
        study.Run("--out", "out").Succeeded();
        study.Box.Run("report", "out").Succeeded();
        Assert.That(study.Box.Rows("out/fronts/own.csv")[1][0], Is.EqualTo("2.5"));
    }
}
