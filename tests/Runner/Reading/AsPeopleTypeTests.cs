using CsCheck;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Reading;

namespace MoeaKit.Runner.Tests;

public class AsPeopleTypeTests
{
    private const string Least = "algorithms: nsga2\nproblems: zdt1\n";
    private const string Clean = """
        name: "Ann's, 1"
        evaluations: 20000
        algorithms: [{name: eps-moea, epsilon: 0.01}]
        problems:
          - name: zdt1
            reference: [2, -3]
            stop:
              seconds: 5
        """;

    private static string Meaning(string text) => ExperimentJson.Of(ExperimentReaderTests.Read(text)).ToJsonString();

    [TestCase("  ", "\t")]
    [TestCase("\n  ", "\n\t")]
    [TestCase("- name", "-\tname")]
    [TestCase(": ", ":\t")]
    [TestCase(" ", "\u00a0", "\"Ann's,\u00a01\"", "\"Ann's, 1\"")]
    [TestCase("\"Ann's, 1\"", "\u201cAnn's, 1\u201d")]
    [TestCase("\"Ann's, 1\"", "\u201eAnn's, 1\u201c")]
    [TestCase("zdt1", "\u2018zdt1\u2019")]
    [TestCase("- name", "\u2013 name", "-3", "\u22123")]
    [TestCase("20000", "20_000\u200b")]
    [TestCase("20000", "2E4")]
    [TestCase("name: \"", "```yaml\nname: \"", "seconds: 5", "seconds: 5\n```")]
    [TestCase(", -3", ",-3")]
    [TestCase("\n", "\r\n")]
    [TestCase("[{name: eps-moea, epsilon: 0.01}]", "{NAME: Eps-MOEA,Epsilon: 0.01}")]
    [TestCase("evaluations", "$schema: experiment.schema.json\nevaluations")]
    public void A_file_typed_another_way_means_the_same(params string[] replacements) =>
        Assert.That(
            Meaning(
                replacements
                    .Chunk(2)
                    .Aggregate(Clean, (text, pair) => text.Replace(pair[0], pair[1], StringComparison.Ordinal))
            ),
            Is.EqualTo(Meaning(Clean))
        );

    [TestCase("\"a\u00a0\u201cb\u201d\"", "a\u00a0\u201cb\u201d")]
    [TestCase("Ann\u2019s \u201cbest\u201d \u2013 2", "Ann\u2019s \u201cbest\u201d \u2013 2")]
    public void Typography_within_a_name_is_kept(string written, string name) =>
        Assert.That(ExperimentReaderTests.Read($"{Least}name: {written}").Name, Is.EqualTo(name));

    [Test]
    public void A_list_with_no_spaces_at_all_is_a_list() =>
        Assert.That(
            ExperimentReaderTests
                .Read("""{"algorithms":["nsga2"],"problems":[{"name":"zdt1","reference":[2,3]}],"runs":2,"seed":3}""")
                .Problems[0]
                .Reference,
            Is.EqualTo(new[] { 2.0, 3 })
        );

    [TestCase(
        "problems: {name: dtlz2, objectives: 4, reference: [1,1, 1,1]}\nalgorithms: nsga2",
        "'1,1' would be read as two"
    )]
    [TestCase("problems: {name: dtlz2, reference: [2, 1,5]}\nalgorithms: nsga2", "'1,5' would be read as two")]
    [TestCase("algorithms: {name: eps-moea, epsilon: 0,01}\nproblems: zdt1", "'0,01' would be read as two")]
    [TestCase("algorithms: {name: eps-moea, epsilon: [1,05]}\nproblems: zdt1", "'1,05' would be read as two")]
    [TestCase("problems: {name: zdt1, evaluations: 20,000}\nalgorithms: nsga2", "'20,000' would be read as two")]
    [TestCase("evaluations: 20,000\n" + Least, "comma in a number")]
    [TestCase("evaluations: 20.000\n" + Least, "could be 20 or 20000")]
    [TestCase("evaluations: 20\u00a0000\n" + Least, "must be a number")]
    public void A_number_that_could_be_misread_is_refused(string text, string expected) =>
        Assert.That(
            () => Meaning(text),
            Throws.TypeOf<InputException>().With.Message.StartsWith("study.yaml:1: ").And.Message.Contains(expected)
        );

    [Test]
    public void Tabs_whose_width_decides_the_meaning_are_refused() =>
        Assert.That(
            () => Meaning("algorithms: nsga2\nproblems:\n- name: zdt1\n  stop:\n\tseconds: 5"),
            Throws.TypeOf<InputException>().With.Message.Contains("how wide a tab is")
        );

    [Test]
    public void Any_text_gives_an_experiment_or_a_refusal()
    {
        string[] pieces =
        [
            "",
            "",
            "\n",
            "\t",
            " ",
            ",",
            ":",
            ": ",
            "- ",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "\u201c",
            "\u00a0",
            "\0",
            "\ud800",
            "&a ",
            "*a",
            "<<: ",
            "? ",
            "|",
            ">9",
            "#",
            "!",
            "!!x ",
            "!<%C3>",
            "%YAML 9.9\n",
            "%TAG ",
            "---\n",
            "\"\\UFFFFFFFF\"",
            "\"\\ud83d\"",
            "~",
            "9",
            "e9",
            "e999",
            "nan",
            "-",
            "\nstart: ",
            "\npublished: ",
            "\nindicators: ",
            ", source: ",
            ", mutation: ",
        ];
        Gen<string> texts = Gen.Select(
                Gen.Int[0, Clean.Length],
                Gen.Int[0, 3],
                Gen.Int[0, pieces.Length - 1].Select(i => pieces[i])
            )
            .Array[1, 3]
            .Select(edits =>
                edits.Aggregate(Clean, (text, edit) =>
                    text[..Math.Min(edit.Item1, text.Length)]
                    + edit.Item3
                    + text[Math.Min(edit.Item1 + edit.Item2, text.Length)..]
                )
            );
        int read = 0;
        int refused = 0;
        for (uint i = 1; i <= 3000; i++)
            texts.Sample(Try, seed: new PCG(i, 0x9E3779B97F4A7C15UL * i).ToString(), iter: 1, threads: 1);
        Assert.That(Math.Min(read, refused), Is.GreaterThan(50));

        void Try(string text)
        {
            try
            {
                Meaning(text);
                read++;
            }
            catch (InputException)
            {
                refused++;
            }
        }
    }
}
