using System.CommandLine;
using MoeaKit.Runner.Files;
using MoeaKit.Runner.Terminals;

namespace MoeaKit.Runner.Commands;

/// <summary>
/// Parses the arguments, runs the command that they name, and turns what goes wrong into a message and an exit status.
/// </summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal, Interrupt interrupt)
    {
        var root = new RootCommand(
            "Multi-objective optimisation and exact hypervolume.\n\nExample: moeakit run experiments/quickstart.yaml"
        );
        // Building a command means compiling its code, which would be much of a quick command's time.
        (string Name, Func<Command> Make)[] commands = Commands(terminal, interrupt);
        bool isNamed = args.Length > 0 && Array.Exists(commands, command => command.Name == args[0]);
        foreach ((string name, Func<Command> make) in commands)
        {
            if (!isNamed || name == args[0])
                root.Add(make());
        }
        // A file's name may start with @, so that must not stand for a file of arguments.
        ParseResult parsed = root.Parse(
            args.Length == 0 ? ["--help"] : args,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        try
        {
            try
            {
                Usage.Check(parsed);
                return parsed.Invoke(
                    new InvocationConfiguration { Output = terminal.Out, EnableDefaultExceptionHandler = false }
                );
            }
            finally
            {
                terminal.Out.Flush();
            }
        }
        catch (InputException error)
        {
            terminal.Note(error.Message);
            return ExitStatus.BadInput;
        }
        catch (OperationCanceledException)
        {
            return ExitStatus.Interrupted;
        }
        catch (OutOfMemoryException)
        {
            terminal.Note(
                "moeakit ran out of memory. Lower --jobs, or use fewer points: in an experiment, lower 'population'."
            );
            return ExitStatus.Failed;
        }
        catch (Exception error)
        {
            terminal.Note($"moeakit failed: {error.Message}");
            return ExitStatus.Failed;
        }
    }

    private static (string Name, Func<Command> Make)[] Commands(Terminal terminal, Interrupt interrupt) =>
        [
            ("new", () => new NewCommand(terminal)),
            ("check", () => new CheckCommand(terminal, interrupt)),
            ("run", () => new RunCommand(terminal, interrupt)),
            ("suggest", () => new SuggestCommand(terminal)),
            ("report", () => new ReportCommand(terminal, interrupt)),
            ("pick", () => new PickCommand(terminal)),
            ("explore", () => new ExploreCommand(terminal)),
            ("hv", () => new HvCommand(terminal)),
            ("measure", () => new MeasureCommand(terminal)),
            ("evaluate", () => new EvaluateCommand(terminal)),
            ("optimal-set", () => new OptimalSetCommand(terminal)),
            ("worker", () => new WorkerCommand(terminal, interrupt)),
            ("certificates", () => new CertificatesCommand(terminal)),
            ("list", () => new ListCommand(terminal)),
            ("schema", () => new SchemaCommand(terminal)),
        ];
}
