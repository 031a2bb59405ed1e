using MoeaKit.Runner.Files;

namespace MoeaKit.Runner.Tests;

/// <summary>The expected readings are those of YAML 1.2 and its merge key.</summary>
public class YamlReaderTests
{
    [TestCase("a: [~, null, 'null', !!str null, no, 010]", "{a=[nil|nil|null|null|no|010]}")]
    [TestCase("a: !!python/tuple [!!int 1, !!float '2']", "{a=[1|2]}")]
    [TestCase("{a: 0, <<: [{a: 1, b: 1}, {b: 2, c: 2}]}", "{c=2|b=1|a=0}")]
    [TestCase("a: &x {b: 1}\nc: {<<: *x, B: 2}", "{a={b=1}|c={B=2}}")]
    [TestCase("'<<': {a: 1}", "{<<={a=1}}")]
    [TestCase("%YAML 1.2\n---\na: \"\\ud83d\\ude00\\/\\u2028\"\n...\n---\n", "{a=😀/\u2028}")]
    [TestCase("a: [\n  x,\n  y\n]", "{a=[x|y]}")]
    public void Yaml_is_read_as_its_specification_says(string text, string expected) =>
        Assert.That(Shown(YamlReader.Read("f", text)), Is.EqualTo(expected));

    [TestCase("a: | # c\n\n  x: “y”\u00a0−1\n\n  – z\nb: “w”", "{a=\nx: “y”\u00a0−1\n\n– z\n|b=w}")]
    [TestCase("- >-\n  “y”\n- “w”", "[“y”|w]")]
    [TestCase("a: \"x\n  y: “z”\"\nb: “w”", "{a=x y: “z”|b=w}")]
    [TestCase("a: [“v”]\nb: Ann, “best” x-“y” [“z”]", "{a=[v]|b=Ann, “best” x-“y” [“z”]}")]
    [TestCase("a: &list [x,“y”, {“k”:“z, 1”}]", "{a=[x|y|{k=z, 1}]}")]
    [TestCase("# c\ra: “x”\rb:\r– y", "{a=x|b=[y]}")]
    public void Typography_is_made_plain_around_a_value_and_kept_within_one(string text, string expected) =>
        Assert.That(Shown(YamlReader.Read("f", text)), Is.EqualTo(expected));

    [TestCase("b: !include other.yaml", "'!include' is a tag")]
    [TestCase("b: ! true", "'!' is a tag")]
    [TestCase("b: !!binary aGk=", "'!!binary' is a tag")]
    [TestCase("b: {<<: {c: 1}, <<: {c: 2}}", "'<<' is given twice")]
    [TestCase("b: *.csv", "put it in quotes")]
    [TestCase("b: \"C:\\Users\"", "single quotes")]
    [TestCase("b: \"C:\\models\"", "single quotes")]
    [TestCase("b: \"\\UFFFFFFFF\"", "single quotes")]
    [TestCase("b: [\nx,\ny\n]", "indented further")]
    [TestCase("--- \nb: 1", "a second document")]
    public void What_would_be_misread_is_refused_with_its_line_and_cure(string line, string expected) =>
        Assert.That(
            () => YamlReader.Read("f", "a: 1\r\n" + line),
            Throws.TypeOf<InputException>().With.Message.StartsWith("f:2: ").And.Message.Contains(expected)
        );

    [Test]
    public void A_control_character_is_refused_with_its_line([Values("0000", "001B", "0085", "2028")] string code) =>
        Assert.That(
            () => YamlReader.Read("f", $"a: 1\nb: 'x {(char)Convert.ToInt32(code, 16)} y'"),
            Throws.TypeOf<InputException>().With.Message.StartsWith("f:2: ").And.Message.Contains("U+" + code)
        );

    private static string Shown(Node node) =>
        node switch
        {
            ListNode list => $"[{string.Join('|', list.Items.Select(Shown))}]",
            MapNode map => $"{{{string.Join('|', map.Entries.Select(entry => $"{entry.Key}={Shown(entry.Value)}"))}}}",
            _ => node is ScalarNode { IsNull: false } scalar ? scalar.Text : "nil",
        };
}
