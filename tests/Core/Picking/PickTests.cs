using System.Globalization;
using System.Text;

namespace MoeaKit.Core.Tests;

public class PickTests
{
    private static readonly string[] Grades = ["x", "=x", "<5 mm", "a=b", "1.1", "1.10", "Steel"];

    private static readonly Model Beam = new(
        _ => [],
        [Variable.Choice("grade", Grades)],
        [Objective.Minimize("mass"), Objective.Maximize("stiffness")],
        [Constraint.AtMost("stress", 250)]
    );

    private static readonly double[][] Bent =
    [
        [0, 0, 9],
        [1, 6, 8],
        [3.5, 6.5, 7],
        [7, 8, 6],
        [10, 10, 5],
    ];

    [Test]
    public void With_no_wishes_the_knee_is_picked() => Assert.That(Found(Bent).Pick().Objectives[0], Is.EqualTo(1));

    [TestCase(1, 0, 0)]
    [TestCase(0, 1, 10)]
    public void A_lone_weight_picks_that_objectives_best(double mass, double stiffness, double expected) =>
        Assert.That(Found(Bent).Pick([mass, stiffness]).Objectives[0], Is.EqualTo(expected));

    [TestCase(7, "mass<=7")]
    [TestCase(3.5, "stiffness>6")]
    [TestCase(7, "stress<=6", "mass<10")]
    public void A_limit_leaves_the_choice_to_the_other_objective(double mass, params string[] limits) =>
        Assert.That(Found(Bent).Pick(limits).Objectives[0], Is.EqualTo(mass));

    [Test]
    public void Weights_choose_within_the_limits() =>
        Assert.That(Found(Bent).Pick([1, 0], "stress<8").Objectives[0], Is.EqualTo(3.5));

    [Test]
    public void Every_value_of_a_choice_can_be_asked_for()
    {
        Result result = Found([.. Grades.Select((_, i) => new double[] { i, i, 0 })]);

        foreach ((int i, string grade) in Grades.Index())
            Assert.That(result.Pick($"grade={grade}").Variables[0], Is.EqualTo(i), grade);
        Assert.That(result.Pick("Grade == steel").Variables[0], Is.EqualTo(6));
        Assert.That(result.Pick("grade===x").Variables[0], Is.EqualTo(1));
    }

    [TestCase(1e12)]
    [TestCase(double.MaxValue)]
    public void A_penalty_is_never_picked_and_does_not_move_the_knee(double penalty)
    {
        Result result = Found([.. Bent, [-1, -penalty, 0], [penalty, 11, 0]]);

        Assert.That(result.Front, Has.Count.EqualTo(7));
        Assert.That(result.Pick().Objectives[0], Is.EqualTo(1));
        Assert.That(result.Pick([1, 0]).Objectives[0], Is.Zero);
        Assert.That(() => result.Pick("mass<0"), Throws.ArgumentException.With.Message.Contains("the least is 0"));
    }

    [Test]
    public void A_limit_that_allows_a_huge_value_takes_it_for_real() =>
        Assert.That(Found([.. Bent, [1e12, 11, 0]]).Pick("mass<=1e12").Objectives[1], Is.EqualTo(11));

    [Test]
    public void A_request_that_cannot_be_met_says_why()
    {
        Result result = Found(Bent);

        Assert.That(() => result.Pick([1.0]), Throws.ArgumentException.With.Message.Contains("mass, stiffness"));
        Assert.That(() => result.Pick([1, -1]), Throws.ArgumentException.With.Message.Contains("from 0 up"));
        Assert.That(() => result.Pick("weight<3"), Throws.ArgumentException.With.Message.Contains("'weight'"));
        Assert.That(() => result.Pick("grade<3"), Throws.ArgumentException.With.Message.Contains("Only ="));
        Assert.That(
            () =>
                Found([
                        [1, 1, 251],
                    ])
                    .Pick(),
            Throws.InvalidOperationException
        );
    }

    [Test]
    [SetCulture("de-DE")]
    public void The_front_is_written_as_CSV_in_any_locale_with_no_formula()
    {
        const string Expected = "mass,stiffness,stress,grade\n0.5,1,2,x\n1.5,3,4,'=x\n";
        Result result = Found([
            [0.5, 1, 2],
            [1.5, 3, 4],
            [0, 9, 251],
        ]);
        using var text = new StringWriter(CultureInfo.CurrentCulture);
        using var bytes = new MemoryStream();

        result.WriteCsv(text);
        result.WriteCsv(bytes);

        Assert.That(text.ToString(), Is.EqualTo(Expected));
        Assert.That(bytes.ToArray(), Is.EqualTo(Encoding.UTF8.GetBytes(Expected)));
        Assert.That(bytes.CanWrite);
    }

    /// <summary>The result of designs with these answers, which have the grades in turn.</summary>
    private static Result Found(double[][] answers)
    {
        Solution[] solutions =
        [
            .. answers.Select(
                (answer, i) => new Candidate(Beam, i + 1, [i]).Complete(answer.AsSpan(..2), answer.AsSpan(2..))
            ),
        ];
        return new(solutions, solutions.Length, 0, default);
    }
}
