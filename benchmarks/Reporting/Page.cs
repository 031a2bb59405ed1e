namespace MoeaKit.Benchmarks.Reporting;

/// <summary>
/// Rewrites what stands between a Markdown page's <c>&lt;!-- NAME --&gt;</c> and <c>&lt;!-- /NAME --&gt;</c>.
/// </summary>
internal static class Page
{
    public static void Rewrite(FileInfo page, string suite, Table table)
    {
        string content = table.ToMarkdown();
        string image = $"images/{suite}.svg";
        if (table.Plot is not null)
            content = $"![{table.Plot.Title}: the table below, plotted]({image})\n\n{content}";
        string text = Replace(
            page,
            Replace(page, File.ReadAllText(page.FullName), suite, content),
            "machine",
            Machine.Describe()
        );
        if (table.Plot is not null)
        {
            page.Directory!.CreateSubdirectory("images");
            File.WriteAllText(Path.Combine(page.DirectoryName!, image), table.Plot.ToSvg(table));
        }

        File.WriteAllText(page.FullName, text);
    }

    private static string Replace(FileInfo page, string text, string name, string content)
    {
        string open = $"<!-- {name} -->";
        string close = $"<!-- /{name} -->";
        int start = text.IndexOf(open, StringComparison.Ordinal);
        int end = text.IndexOf(close, StringComparison.Ordinal);
        return start >= 0 && end > start
            ? $"{text[..start]}{open}\n{content}\n\n{text[end..]}"
            : throw new BenchmarkException($"{page.Name} has no place for '{name}'. Add the lines {open} and {close}.");
    }
}
