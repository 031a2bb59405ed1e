using MoeaKit.Indicators;

namespace MoeaKit.Core.Tests;

public class ProblemTests
{
    private static readonly TestCaseData[] BadDeclarations =
    [
        Bad(() => Variable.Real("width", 2.5, -1.5), "'width' has min 2.5 above max -1.5"),
        Bad(() => Variable.Real("width", double.NaN, 1), "'width' runs from NaN to 1"),
        Bad(() => Variable.Real("width", 0.5, double.PositiveInfinity), "'width' runs from 0.5 to Infinity"),
        Bad(() => Variable.Real("width", double.MinValue, double.MaxValue), "finite bounds"),
        Bad(() => Variable.Integer("ribs", -1, long.MaxValue), "'ribs' runs from -1 to 9223372036854775807"),
        Bad(() => Variable.Choice("metal"), "'metal' needs one or more values"),
        Bad(() => Variable.Choice("metal", "tin", " "), "visible text"),
        Bad(() => Variable.Choice("metal", "tin", "lead", "tin"), "'metal' lists 'tin' twice"),
        Bad(() => Variable.Permutation("stop", -1), "'stop' has length -1"),
        Bad(() => Objective.Minimize(" "), "name"),
        Bad(() => Constraint.Between("gap", 1.5, 0.5), "'gap' allows 1.5 to 0.5"),
        Bad(() => Constraint.AtMost("gap", double.NaN), "'gap' allows -Infinity to NaN"),
        Bad(() => Constraint.AtLeast("gap", double.PositiveInfinity), "finite limit"),
        Bad(() => Constraint.EqualTo("gap", 1, -0.5), "'gap' has tolerance -0.5"),
        Bad(() => new Model(_ => [], variables: []), "has 0 variables"),
        Bad(
            () => new Model(_ => [], [Variable.Permutation("a", int.MaxValue), Variable.Binary("b")]),
            "has 2147483648 variables, but must have 1 to 1,000,000"
        ),
        Bad(() => new Model(_ => [], objectives: []), "has 0 objectives"),
        Bad(
            () => new Model(_ => [], objectives: [.. Enumerable.Range(0, 65).Select(j => Objective.Minimize($"f{j}"))]),
            "has 65 objectives, but must have 1 to 64"
        ),
        Bad(() => new Model(_ => [], constraints: [Constraint.AtMost("f", 1)]), "'f' is used twice"),
        Bad(
            () => new Model(_ => [], [Variable.Permutation("stop", 2), Variable.Binary("stop2")]),
            "'stop2' is used twice"
        ),
    ];

    [TestCaseSource(nameof(BadDeclarations))]
    [SetCulture("sv-SE")]
    public void A_bad_declaration_is_refused_in_the_same_words_in_every_locale(Func<object> declare, string message) =>
        Assert.That(() => declare(), Throws.ArgumentException.With.Message.Contains(message));

    [TestCase(0, 0, 2, 1, 1.5)]
    [TestCase(1.5, 0, 0.5, 0, 0)]
    [TestCase(2, 0, 0, 0, 0)]
    [TestCase(5, 3, 0, 2, 2.5)]
    public void Violation_is_the_distance_outside_the_limits(
        double value,
        double atMost,
        double atLeast,
        double between,
        double equalTo
    )
    {
        Constraint[] constraints =
        [
            Constraint.AtMost("c", 2),
            Constraint.AtLeast("c", 2),
            Constraint.Between("c", 1, 3),
            Constraint.EqualTo("c", 2, 0.5),
        ];

        Assert.That(
            constraints.Select(c => c.Limits.ViolationOf(value)),
            Is.EqualTo(new[] { atMost, atLeast, between, equalTo })
        );
    }

    [Test]
    public void A_front_that_states_no_extent_takes_it_from_a_sample() =>
        Assert.That(new ThreePoints().Extent(), Is.EqualTo(new[] { (1.0, 4.0), (-2.0, 9.0) }));

    private static TestCaseData Bad(Func<object> declare, string message) =>
        new TestCaseData(declare, message).SetArgDisplayNames(message);

    private sealed class ThreePoints : TrueFront
    {
        public override PointSet Sample(int count) =>
            PointSet.From([
                [2, 5],
                [4, -2],
                [1, 9],
            ]);
    }
}
