namespace MoeaKit.Core;

/// <summary>What a variable's slots hold. Every kind is stored as doubles.</summary>
public enum VariableKind
{
    /// <summary>Any number between the bounds, or only those on its <see cref="Variable.Step"/>.</summary>
    Real,

    /// <summary>A whole number between the bounds.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1720", Justification = "The field's own word.")]
    Integer,

    /// <summary>0 or 1.</summary>
    Binary,

    /// <summary>The position, counted from 0, of one of a list of names.</summary>
    Choice,

    /// <summary>An order of n items: n slots that hold each of 0 to n-1 once.</summary>
    Permutation,

    /// <summary>One of a list of numbers, held as the number itself.</summary>
    Ordered,

    /// <summary>The parts of a mixture: a slot for each, none negative, which sum to a total.</summary>
    Shares,
}
