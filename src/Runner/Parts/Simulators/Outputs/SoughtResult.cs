using System.Text.RegularExpressions;

namespace MoeaKit.Runner.Parts;

/// <summary>An objective, constraint or output, and how to find it in running text.</summary>
internal sealed class SoughtResult
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Regex exact;
    private readonly Regex? inAnyCase;

    private SoughtResult(string name, string? pattern, Regex exact, Regex? inAnyCase)
    {
        Name = name;
        Pattern = pattern;
        this.exact = exact;
        this.inAnyCase = inAnyCase;
    }

    public string Name { get; }

    /// <summary>The user's regular expression; null for a result that is found by its name.</summary>
    public string? Pattern { get; }

    /// <summary>
    /// Finds <c>name = 1.2</c> and <c>name: 1.2</c>, also with quotes around the name or a unit after it.
    /// </summary>
    /// <param name="name">The result's name.</param>
    /// <param name="others">The problem's other names, which must not be taken for it.</param>
    public static SoughtResult ByName(string name, IReadOnlyList<string> others)
    {
        IEnumerable<string> longerStarts = others
            .Where(other => other.EndsWith(name, StringComparison.OrdinalIgnoreCase) && other.Length > name.Length)
            .Select(other => $"|{Regex.Escape(other[..^name.Length])}");
        string wholeName = $@"(?<!\w[-./]?{string.Concat(longerStarts)}){Regex.Escape(name)}";
        const string Unit = @"(?: +(?:\[[^]\n]{1,20}\]|\([^)\n]{1,20}\)))?";
        string expression = $@"{wholeName}(?=[""']?{Unit}[ \t]*(?::?=|:)[ \t]*(\S.{{0,400}}))";

        // Searching from the end finds the last one first.
        const RegexOptions Options = RegexOptions.RightToLeft | RegexOptions.CultureInvariant;
        bool caseMatters = others.Contains(name, StringComparer.OrdinalIgnoreCase);
        Regex? inAnyCase = caseMatters ? null : new(expression, Options | RegexOptions.IgnoreCase);
        return new(name, pattern: null, new(expression, Options), inAnyCase);
    }

    /// <summary>Finds what a pattern's first group matches or, if it has none, what the whole of it does.</summary>
    /// <exception cref="ArgumentException">It is no regular expression.</exception>
    public static SoughtResult ByPattern(string name, string pattern)
    {
        string withoutPythonGroups = pattern.Replace("(?P<", "(?<", StringComparison.Ordinal);
        return new(name, pattern, new(withoutPythonGroups, RegexOptions.Multiline, Patience), inAnyCase: null);
    }

    /// <summary>
    /// Whether a key or a table's heading names it. Null if not, and false if only in another letter case.
    /// </summary>
    public bool? IsNamedExactly(ReadOnlySpan<char> heading)
    {
        if (Pattern is not null)
            return null;
        if (heading.SequenceEqual(Name))
            return true;
        return inAnyCase is not null && heading.Equals(Name, StringComparison.OrdinalIgnoreCase) ? false : null;
    }

    /// <summary>Its last occurrence in a text that starts so far into its file.</summary>
    /// <exception cref="RegexMatchTimeoutException">The pattern takes far too long.</exception>
    public Finding? LastIn(string text, long offset)
    {
        if (LastMatch(exact, text) is { } match)
            return new(ValueOf(match), offset + match.Index);
        if (inAnyCase is null || LastMatch(inAnyCase, text) is not { } loose)
            return null;
        return new(ValueOf(loose), offset + loose.Index, IsExact: false);
    }

    private static Match? LastMatch(Regex regex, string text)
    {
        if (regex.RightToLeft)
            return regex.Match(text) is { Success: true } first ? first : null;
        int start = -1;
        foreach (ValueMatch match in regex.EnumerateMatches(text))
            start = match.Index;
        return start < 0 ? null : regex.Match(text, start);
    }

    private static string ValueOf(Match match) =>
        (match.Groups.Values.Skip(1).FirstOrDefault(group => group.Success) ?? match).Value;
}
