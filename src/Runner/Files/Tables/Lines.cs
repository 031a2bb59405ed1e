namespace MoeaKit.Runner.Files;

/// <summary>A file's rows as lines of text, one at a time.</summary>
internal abstract class Lines(string source)
{
    protected const int MaxLength = 1 << 25;

    /// <summary>Where the last line began.</summary>
    public Place Place => new(source, Number);

    protected int Number { get; set; }

    /// <summary>The next line, valid until the next call.</summary>
    public abstract bool Next(out ReadOnlySpan<char> line);

    protected InputException TooLong() =>
        Place.Error("this row is past the limit of 32 MiB. Write one point a line, and close every quote.");
}
