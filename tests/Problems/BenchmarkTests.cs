using System.Globalization;
using System.Reflection;
using MoeaKit.Core;

namespace MoeaKit.Problems.Tests;

public class BenchmarkTests
{
    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.WithData))]
    public void Objectives_and_feasibility_match_the_outside_data(string name)
    {
        double[][] designs = Read($"{name}.x");
        double[][] expected = Read($"{name}.f");
        Problem problem = Benchmarks.Create(name, expected[0].Length, designs[0].Length);

        Assert.That(designs.Select(problem.ObjectivesAt).ToArray(), Is.EqualTo(expected).Within(1e-9));
        Assert.That(
            designs.Where(design =>
                design.Where((value, i) => value < problem.Space.Min[i] || value > problem.Space.Max[i]).Any()
            ),
            Is.Empty,
            "Out of bounds."
        );
        if (problem.Constraints.Length > 0)
            Assert.That(
                designs.Select(design => problem.At(design).Violation == 0),
                Is.EqualTo(Read($"{name}.cv").Select(row => row[0] <= 0))
            );
    }

    // Few of the designs are feasible, so the size of the violation says much more. The data divides some constraints
    // by a unit.
    [TestCase("bnh", 25, 7.7)]
    [TestCase("osy", 2, 6, 2, 2, 4, 4)]
    [TestCase("tnk", 1, 0.5)]
    [TestCase("c1-dtlz1")]
    [TestCase("c2-dtlz2")]
    [TestCase("c3-dtlz4")]
    [TestCase("car-side")]
    [TestCase("welded-beam")]
    public void Violations_match_the_outside_data(string name, params double[] units)
    {
        double[][] designs = Read($"{name}.x");
        Problem problem = Benchmarks.Create(name, variables: designs[0].Length);

        IEnumerable<double> violations = designs.Select(design =>
            problem.At(design).Constraints.Select((g, j) => Math.Max(g, 0) / (units.Length == 0 ? 1 : units[j])).Sum()
        );

        Assert.That(
            violations.Zip(Read($"{name}.cv"), (ours, row) => (ours - Math.Max(row[0], 0)) / (1 + ours)),
            Is.All.EqualTo(0).Within(1e-9)
        );
    }

    [TestCase("zdt1", 2, 30, 1.1)]
    [TestCase("zdt2", 2, 30, 1.1)]
    [TestCase("zdt3", 2, 30, 1.1)]
    [TestCase("zdt4", 2, 10, 1.1)]
    [TestCase("zdt6", 2, 10, 1.1)]
    [TestCase("dtlz1", 3, 7, 0.7)]
    [TestCase("dtlz2", 3, 12, 1.1)]
    [TestCase("dtlz3", 3, 12, 1.1)]
    [TestCase("dtlz4", 3, 12, 1.1)]
    [TestCase("dtlz5", 3, 12, null)]
    [TestCase("dtlz6", 3, 12, null)]
    [TestCase("dtlz7", 3, 22, null)]
    [TestCase("zdt5", 2, 80, null)]
    [TestCase("inverted-dtlz1", 3, 7, null)]
    [TestCase("convex-dtlz2", 3, 12, null)]
    [TestCase("c1-dtlz1", 3, 7, null)]
    [TestCase("c2-dtlz2", 3, 12, null)]
    [TestCase("c3-dtlz4", 3, 7, null)]
    [TestCase("wfg1", 3, 24, null)]
    [TestCase("uf1", 2, 30, null)]
    [TestCase("uf8", 3, 30, null)]
    [TestCase("kursawe", 2, 3, null)]
    [TestCase("knapsack", 2, 100, null)]
    [TestCase("tsp", 2, 30, null)]
    public void Sizes_and_reference_default_to_the_usual_ones(
        string name,
        int objectives,
        int variables,
        double? reference
    )
    {
        Problem problem = Benchmarks.Create(name);

        Assert.That(
            problem.Objectives.Select(o => o.Name),
            Is.EqualTo(Enumerable.Range(1, objectives).Select(j => $"f{j}"))
        );
        Assert.That(problem.Space.Names, Is.EqualTo(Enumerable.Range(1, variables).Select(i => $"x{i}")));
        Assert.That(
            problem.Reference,
            reference is null ? Is.Null : Is.EqualTo(Enumerable.Repeat(reference.Value, objectives))
        );
    }

    [Test]
    public void Variables_and_reference_grow_with_the_objectives()
    {
        Assert.That(new Dtlz1(objectives: 8).Space.Length, Is.EqualTo(12));
        Assert.That(new Dtlz2(objectives: 64).Space.Length, Is.EqualTo(73));
        Assert.That(new Dtlz2(objectives: 5).Reference, Is.EqualTo(new[] { 1.1, 1.1, 1.1, 1.1, 1.1 }));
    }

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.ZdtAndDtlz))]
    public void Variables_run_from_0_to_1_but_for_the_tail_of_Zdt4(string name)
    {
        Problem problem = Benchmarks.Create(name);

        Assert.That((problem.Space.Min[0], problem.Space.Max[0]), Is.EqualTo((0.0, 1.0)));
        Assert.That(
            problem.Space.Min.Zip(problem.Space.Max).Skip(1),
            Is.All.EqualTo(name == "zdt4" ? (-5.0, 5.0) : (0.0, 1.0))
        );
    }

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.All))]
    public void The_smallest_problem_can_be_evaluated_at_its_bounds(string name)
    {
        int fewest = name switch
        {
            "wfg2" or "wfg3" => 3,
            _ => (int)(Setting(name, "variables")?.Min ?? 0),
        };
        Problem problem = Benchmarks.With(
            name,
            new()
            {
                ["objectives"] = 2,
                ["variables"] = fewest,
                ["position"] = 1,
            }
        );

        Assert.That(new Candidate(problem, 1, problem.Space.Min.AsSpan()).Evaluate().Error, Is.Null);
        Assert.That(new Candidate(problem, 2, problem.Space.Max.AsSpan()).Evaluate().Error, Is.Null);
    }

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.All))]
    public void A_size_outside_its_declared_range_is_refused_by_name(string name)
    {
        foreach (ParameterInfo parameter in Benchmarks.ConstructorOf(name).GetParameters())
        {
            SettingAttribute setting = parameter.GetCustomAttribute<SettingAttribute>();
            string range = double.IsFinite(setting.Max)
                ? $"from {setting.Min} to {setting.Max}"
                : $"at least {setting.Min}";
            foreach (
                int bad in new[] { setting.Min - 1, setting.Max + 1, int.MaxValue }
                    .Where(value => value <= int.MaxValue && (value < setting.Min || value > setting.Max))
                    .Select(value => (int)value)
            )
            {
                Assert.That(
                    () =>
                        Benchmarks.With(
                            name,
                            new()
                            {
                                ["objectives"] = 2,
                                ["position"] = 1,
                                [parameter.Name] = bad,
                            }
                        ),
                    Throws
                        .ArgumentException.With.Property("ParamName")
                        .EqualTo(parameter.Name)
                        .And.Message.StartsWith($"{parameter.Name} is {bad}, but must be {range}")
                );
            }
        }
    }

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.Dtlz))]
    public void Fewer_variables_than_objectives_are_refused(string name) =>
        Assert.That(
            () => Benchmarks.Create(name, objectives: 5, variables: 4),
            Throws.ArgumentException.With.Message.StartsWith(
                "variables is 4, but must be from 5 to 1000000 with 5 objectives."
            )
        );

    [TestCaseSource(typeof(Benchmarks), nameof(Benchmarks.All))]
    public void Constraints_are_numbered_and_met_up_to_0(string name)
    {
        Problem problem = Benchmarks.Create(name);

        Assert.That(
            problem.Constraints.Select(c => (c.Name, c.Min, c.Max)),
            Is.EqualTo(problem.Constraints.Select((_, j) => ($"g{j + 1}", double.NegativeInfinity, 0.0)))
        );
    }

    [TestCase(2, 24)]
    [TestCase(3, 24)]
    [TestCase(5, 28)]
    public void Wfg_has_twenty_variables_beyond_its_default_position(int objectives, int variables) =>
        Assert.That(new Wfg4(objectives).Space.Max, Is.EqualTo(Enumerable.Range(1, variables).Select(i => 2 * i)));

    [Test]
    public void Wfg_sizes_that_do_not_divide_are_refused()
    {
        Assert.That(
            () => new Wfg1(objectives: 4, position: 4),
            Throws.ArgumentException.With.Message.StartsWith("position is 4, but must be a multiple of 3")
        );
        Assert.That(
            () => new Wfg1(variables: 4),
            Throws.ArgumentException.With.Message.Contains("with 4 position variables")
        );
        Assert.That(() => new Wfg2(variables: 7), Throws.ArgumentException.With.Message.Contains("Try 8"));
        Assert.That(() => new Wfg3(variables: 7), Throws.ArgumentException.With.Message.Contains("Try 8"));
    }

    [Test]
    public void Zdt5_rewards_an_empty_group_over_a_nearly_full_one()
    {
        double[] nearlyFull = [.. Enumerable.Range(0, 80).Select(i => i % 5 == 0 ? 0.0 : 1)];

        Assert.That(new Zdt5().ObjectivesAt(new double[80]), Is.EqualTo(new[] { 1.0, 20 }));
        Assert.That(new Zdt5().ObjectivesAt(nearlyFull), Is.EqualTo(new[] { 25, 60.0 / 25 }));
    }

    // At x1 = x2 = 0.5 and a last variable of 0, DTLZ1 has g = 25 and is (3.25, 3.25, 6.5), and DTLZ2 has radius 1.25.
    [Test]
    public void The_Dtlz_variants_transform_points_off_the_front_too()
    {
        Assert.That(
            new InvertedDtlz1(variables: 3).ObjectivesAt([0.5, 0.5, 0]),
            Is.EqualTo(new[] { 9.75, 9.75, 6.5 }).Within(1e-12)
        );
        Assert.That(
            new ConvexDtlz2(variables: 3).ObjectivesAt([0.5, 0.5, 0]),
            Is.EqualTo(new[] { Math.Pow(0.625, 4), Math.Pow(0.625, 4), 0.78125 }).Within(1e-12)
        );
    }

    private static SettingAttribute Setting(string name, string setting) =>
        Benchmarks
            .ConstructorOf(name)
            .GetParameters()
            .SingleOrDefault(p => p.Name == setting)
            ?.GetCustomAttribute<SettingAttribute>();

    private static double[][] Read(string file) =>
        [
            .. File.ReadLines(Repository.OutsideData($"problems/{file}"))
                .Select(line =>
                    Array.ConvertAll(line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries), text =>
                        double.Parse(text, CultureInfo.InvariantCulture)
                    )
                )
                .Where(row => row.Length > 0),
        ];
}
