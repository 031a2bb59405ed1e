namespace MoeaKit.Core.Tests;

public class SettingTests
{
    private static readonly TestCaseData[] BadSettings =
    [
        Bad(new() { PopulationSize = 1 }, "PopulationSize is 1, but must be from 2 to 1000000."),
        Bad(new() { Batch = -1 }, "Batch is -1, but must be at least 0."),
        Bad(new() { Rate = 0 }, "Rate is 0, but must be above 0 and at most 0.5."),
        Bad(new() { Rate = double.NaN }, "Rate is NaN, but must be above 0 and at most 0.5."),
        Bad(new() { Steps = [1, -2.5] }, "Steps is -2.5, but must be above 0."),
        Bad(new() { Steps = [double.PositiveInfinity] }, "Steps is Infinity"),
        Bad(new() { Rounding = (MidpointRounding)9 }, "Rounding is 9, but must be one of ToEven, "),
        Bad(new() { Part = new() { Shift = 1.75 } }, "Shift is 1.75, but must be at most 1.5."),
        Bad(new() { Steps = [1, 2, 3] }, "Steps needs one value for each objective."),
    ];

    [TestCaseSource(nameof(BadSettings))]
    [SetCulture("sv-SE")]
    public void A_bad_setting_is_refused_by_name_before_any_work_in_every_locale(Algorithm algorithm, string message)
    {
        Model model = Model.TradeOff();

        Assert.That(
            () => algorithm.Optimize(model, 10),
            Throws
                .ArgumentException.With.Message.StartsWith(message)
                .And.Property("ParamName")
                .EqualTo(message.Split(' ')[0])
        );
        Assert.That(model.Calls, Is.Zero);
    }

    [Test]
    public void Settings_at_their_limits_are_accepted() =>
        Assert.That(
            () =>
                new Tunable
                {
                    PopulationSize = 1_000_000,
                    Batch = 0,
                    Rate = 0.5,
                    Steps = [1, 2],
                    Part = new() { Shift = 1.5 },
                }.Validate(Model.TradeOff()),
            Throws.Nothing
        );

    [Test]
    [SetCulture("de-DE")]
    public void A_population_too_large_for_its_variables_is_refused() =>
        Assert.That(
            () =>
                new HillClimber { PopulationSize = 1_000_000 }.Validate(
                    new Model(_ => [], [Variable.Permutation("stop", 5000)])
                ),
            Throws.ArgumentException.With.Message.Contains(
                "1,000,000 with 5,000 variables is past the limit of 500,000,000"
            )
        );

    [Test]
    public void A_budget_below_one_is_refused() =>
        Assert.That(
            () => new HillClimber().Start(Model.TradeOff(), 0),
            Throws.InstanceOf<ArgumentException>().With.Property("ParamName").EqualTo("evaluations")
        );

    [Test]
    public void An_algorithm_may_decide_the_size_of_its_population() =>
        Assert.That(
            new Tunable { PopulationSize = 5 }
                .Start(Model.TradeOff(), 100)
                .Ask(),
            Has.Count.EqualTo(6)
        );

    private static TestCaseData Bad(Tunable algorithm, string message) =>
        new TestCaseData(algorithm, message).SetArgDisplayNames(message);

    private sealed class Tunable : HillClimber
    {
        [Setting("A number that may be left out.", Min = 0, ExcludeMin = true, Max = 0.5)]
        public double? Rate { get; init; }

        [Setting("A list.", Min = 0, ExcludeMin = true)]
        public IReadOnlyList<double> Steps { get; init; }

        [Setting("A choice.")]
        public MidpointRounding Rounding { get; init; }

        [Setting("A part with settings of its own.")]
        public Shifter Part { get; init; } = new();

        public override int PopulationSizeFor(Problem problem) => PopulationSize + (PopulationSize % 2);

        protected override void OnValidate(Problem problem)
        {
            if (Steps is not null)
                CheckLength(Steps, problem, nameof(Steps));
        }

        private static void CheckLength(IReadOnlyList<double> values, Problem problem, string name)
        {
            if (values.Count != problem.Objectives.Length)
                throw new ArgumentException($"{name} needs one value for each objective.", name);
        }
    }

    private sealed class Shifter
    {
        [Setting("A number.", Max = 1.5)]
        public double Shift { get; init; }
    }
}
