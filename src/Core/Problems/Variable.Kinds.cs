using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using static System.FormattableString;

namespace MoeaKit.Core;

public sealed partial class Variable
{
    // Past this a double skips whole numbers.
    private const long LargestWhole = 1L << 53;

    /// <summary>Any number from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public static Variable Real(string name, double min, double max) => new(name, VariableKind.Real, min, max);

    /// <summary>A positive number that spans decades. The search works on its logarithm.</summary>
    public static Variable Log(string name, double min, double max) => Real(name, min, max).OnLogScale();

    /// <summary>
    /// <paramref name="min"/> plus a whole number of steps, up to <paramref name="max"/>. Each value is the number
    /// that a person would write: 2.7, never 2.6999999999999997.
    /// </summary>
    public static Variable Stepped(string name, double min, double max, double step)
    {
        CheckBounds(name, min, max);
        double finest = StepGrid.FinestStep(min, max);
        if (!double.IsFinite(step) || step <= 0 || step < finest)
        {
            string least = step > 0 ? Invariant($"at least {finest:G2}") : "above 0";
            throw new ArgumentException(
                Invariant($"Variable '{name}' has step {step}. It must be finite and {least}."),
                nameof(step)
            );
        }
        var grid = new StepGrid(min, max, step);
        if (min < max && grid.Max == min)
        {
            throw new ArgumentException(
                Invariant($"Variable '{name}' has step {step}, but runs only from {min} to {max}. Use a smaller step."),
                nameof(step)
            );
        }
        return new(name, VariableKind.Real, min + 0.0, grid.Max) { Grid = grid };
    }

    /// <summary>A whole number from <paramref name="min"/> to <paramref name="max"/>.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "The field's own word.")]
    public static Variable Integer(string name, long min, long max)
    {
        if (min >= -LargestWhole && max <= LargestWhole)
            return new(name, VariableKind.Integer, min, max);
        throw new ArgumentException(
            Invariant($"Variable '{name}' runs from {min} to {max}. Keep its bounds within ±{LargestWhole}."),
            nameof(min)
        );
    }

    /// <summary>0 or 1.</summary>
    public static Variable Binary(string name) => new(name, VariableKind.Binary, 0, 1);

    /// <summary>One of several named values. A design holds its position in the list, counted from 0.</summary>
    public static Variable Choice(string name, params IEnumerable<string> values)
    {
        ImmutableArray<string> names = CheckedNames($"Choice '{name}'", values);
        return new(name, VariableKind.Choice, 0, names.Length - 1) { Values = names, IsUnordered = true };
    }

    /// <summary>One of several numbers, such as stock sizes. A design holds the number itself.</summary>
    public static Variable Ordered(string name, params IEnumerable<double> values)
    {
        ImmutableArray<double> numbers = [.. values.Select(value => value + 0.0).Order()];
        if (numbers.IsEmpty || !numbers.All(double.IsFinite))
            throw new ArgumentException($"Variable '{name}' needs one or more values, each finite.", nameof(values));
        CheckDistinct($"Variable '{name}'", numbers);
        return new(name, VariableKind.Ordered, numbers[0], numbers[^1]) { Grid = new ListGrid(numbers) };
    }

    /// <summary>
    /// A choice whose names are in order, such as low, medium and high. A design holds the position, counted from 0.
    /// </summary>
    public static Variable Ordered(string name, params IEnumerable<string> values)
    {
        ImmutableArray<string> names = CheckedNames($"Variable '{name}'", values);
        return new(name, VariableKind.Choice, 0, names.Length - 1) { Values = names };
    }

    /// <summary>
    /// A mixture. Each part has a slot and a column of its name. None is negative, and they sum to 1.
    /// </summary>
    public static Variable Shares(string name, params IEnumerable<string> parts) => Shares(name, parts, total: 1);

    /// <summary>A mixture whose parts sum to <paramref name="total"/>.</summary>
    public static Variable Shares(string name, IEnumerable<string> parts, double total)
    {
        ImmutableArray<string> names = CheckedNames($"Variable '{name}'", parts);
        if (names.Length < 2)
            throw new ArgumentException($"Variable '{name}' has one part. Shares need two or more.", nameof(parts));
        if (!double.IsNormal(total) || total < 0)
        {
            throw new ArgumentException(
                Invariant($"Variable '{name}' has total {total}. It must be finite and above 0."),
                nameof(total)
            );
        }
        return new(name, VariableKind.Shares, 0, total) { Values = names, Length = names.Length };
    }

    /// <summary>
    /// An order of <paramref name="length"/> items. It takes that many slots, which hold each of 0 to length - 1 once.
    /// </summary>
    public static Variable Permutation(string name, int length)
    {
        if (length >= 1)
            return new(name, VariableKind.Permutation, 0, length - 1) { Length = length };
        throw new ArgumentException(
            Invariant($"Permutation '{name}' has length {length}. It must be at least 1."),
            nameof(length)
        );
    }

    private static void CheckBounds(string name, double min, double max)
    {
        if (!double.IsFinite(max - min))
        {
            throw new ArgumentException(
                Invariant($"Variable '{name}' runs from {min} to {max}. Give it finite bounds."),
                nameof(min)
            );
        }
        if (min > max)
        {
            throw new ArgumentException(
                Invariant($"Variable '{name}' has min {min} above max {max}. Swap them, or make them equal to fix it."),
                nameof(min)
            );
        }
    }

    private static ImmutableArray<string> CheckedNames(string subject, IEnumerable<string> values)
    {
        ImmutableArray<string> names = [.. values];
        if (names.IsEmpty || names.Any(value => string.IsNullOrWhiteSpace(value) || value.Any(char.IsControl)))
        {
            throw new ArgumentException(
                $"{subject} needs one or more values, each one line of visible text.",
                nameof(values)
            );
        }
        CheckDistinct(subject, names);
        return names;
    }

    private static void CheckDistinct<T>(string subject, IEnumerable<T> values)
    {
        HashSet<T> seen = [];
        foreach (T value in values)
        {
            if (seen.Add(value))
                continue;
            throw new ArgumentException(
                Invariant($"{subject} lists '{value}' twice. List each value once."),
                nameof(values)
            );
        }
    }
}
