namespace MoeaKit.Runner.Files;

/// <summary>Where input came from: a file and a line counted from 1, or a file or flag alone.</summary>
internal readonly record struct Place(string Source, int Line = 0)
{
    public InputException Error(string message) => new($"{this}: {message}");

    /// <summary>Calls a library on input from here, and reports its refusal as bad input.</summary>
    public T Blame<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (ArgumentException error)
        {
            throw Error(InputException.Reason(error));
        }
    }

    public override string ToString() => Line > 0 ? Invariant($"{Source}:{Line}") : Source;
}
