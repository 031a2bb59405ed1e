using MoeaKit.Runner.Files;
using MoeaKit.Runner.Parts;

namespace MoeaKit.Runner.Reading;

/// <summary>The keys of a problem that is a program.</summary>
internal static class CommandKeys
{
    public static readonly Setting Name = new("name", typeof(string), new("What the results call it."));
    public static readonly Setting Command = new(
        "command",
        typeof(ListNode),
        new("The program and its arguments. It is started in the experiment's folder, with no shell.")
    );
    public static readonly Setting Timeout = new(
        "timeout",
        typeof(double),
        new("Seconds for one evaluation. By default there is no limit.") { Min = 0, ExcludeMin = true }
    );
    public static readonly Setting Variables = new(
        "variables",
        typeof(ListNode),
        new("What the optimiser may choose, in the order that the program reads them.")
    );
    public static readonly Setting Objectives = new(
        "objectives",
        typeof(ListNode),
        new("What it trades off, in the order that the program prints them.")
    );
    public static readonly Setting Constraints = new(
        "constraints",
        typeof(ListNode),
        new("What a feasible design must meet. The program prints them after the objectives.")
    );
    public static readonly Setting Outputs = new(
        "outputs",
        typeof(ListNode),
        new("Values that are stored and shown, and steer nothing. The program prints them after the constraints.")
    );

    public static readonly Setting Folder = new(
        "folder",
        typeof(MapNode),
        new("For a solver that reads and writes files: it is started once for each design, in a fresh folder.")
    );

    public static readonly Setting Templates = new(
        "templates",
        typeof(ListNode),
        new("Files that are copied in, with {{name}} replaced by that variable's value.")
    );

    public static readonly Setting Copy = new(
        "copy",
        typeof(ListNode),
        new("Files or folders that are copied in as they are.")
    );

    public static readonly Setting Results = new(
        "results",
        typeof(ListNode),
        new("The file or files that the solver writes its results in. By default, its standard output.")
    );

    public static readonly Setting Keep = new(
        "keep",
        typeof(Keep),
        new("Which evaluations keep their folders."),
        Parts.Keep.Failed
    );

    public static readonly IReadOnlyList<Setting> OfProblem =
    [
        Name,
        Command,
        Timeout,
        Folder,
        Variables,
        Objectives,
        Constraints,
        Outputs,
    ];

    public static readonly IReadOnlyList<Setting> OfFolder = [Templates, Copy, Results, Keep];
}
