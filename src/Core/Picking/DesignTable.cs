using System.Globalization;

namespace MoeaKit.Core;

/// <summary>One or more feasible designs to choose among, a row each: a result's front, or a file's.</summary>
/// <param name="names">Each column's name.</param>
/// <param name="objectives">The objectives' columns, counted from 0.</param>
/// <param name="signs">Which of the objectives are maximised.</param>
internal abstract class DesignTable(string[] names, int[] objectives, Signs signs)
{
    public string[] Names => names;

    public int[] Objectives => objectives;

    public Signs Signs => signs;

    public string[] ObjectiveNames => [.. objectives.Select(column => names[column])];

    public abstract int Count { get; }

    /// <summary>
    /// Where a word is among some names: by name, in any case, or by position from 1. It is -1 where none fits.
    /// </summary>
    /// <exception cref="ArgumentException">Several have that name.</exception>
    public static int Find(string word, string[] names)
    {
        int index = Array.IndexOf(names, word);
        if (index < 0)
            index = Array.FindIndex(names, name => name.Equals(word, StringComparison.OrdinalIgnoreCase));
        if (index >= 0 && Array.LastIndexOf(names, names[index]) != index)
            throw new ArgumentException($"the header has '{word}' more than once. Give its position.");
        if (index >= 0)
            return index;

        bool isNumber = double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double position);
        return isNumber && double.IsInteger(position) && position >= 1 && position <= names.Length
            ? (int)position - 1
            : -1;
    }

    /// <summary>NaN where the cell is not a number.</summary>
    public abstract double Value(int row, int column);

    public abstract string Text(int row, int column);

    /// <summary>Whether a column holds names, so that 1.10 is not 1.1.</summary>
    public abstract bool IsCategorical(int column);

    /// <summary>What to say of a word that names no column.</summary>
    public virtual string Unknown(string word) =>
        $"unknown column '{word}'. The choices are: {string.Join(", ", names)}.";

    public double[] Minimized(int row) => signs.Turn(objectives.Select(column => Value(row, column)));
}
