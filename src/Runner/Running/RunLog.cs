using System.Globalization;
using MoeaKit.Runner.Storing;
using MoeaKit.Runner.Terminals;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace MoeaKit.Runner.Running;

internal static class RunLog
{
    public const long MaxFileBytes = 64 << 20;
    private const int FilesKept = 4;
    private const string NoticeProperty = "Notice";

    /// <summary>The same log, for information that the user should see on the terminal too.</summary>
    public static ILogger Notice(this ILogger log) => log.ForContext(NoticeProperty, true);

    /// <summary>
    /// A log that appends everything to the folder's log file, and shows notices, warnings and errors on the terminal
    /// too.
    /// </summary>
    /// <remarks>Serilog would stop writing at its limit. This goes on in a new file, and drops the oldest.</remarks>
    public static Logger Open(ResultsFolder folder, Terminal terminal) =>
        new LoggerConfiguration()
            .WriteTo.File(
                folder.PathOf(ResultsFolder.LogName),
                formatProvider: CultureInfo.InvariantCulture,
                fileSizeLimitBytes: MaxFileBytes,
                rollOnFileSizeLimit: true,
                retainedFileCountLimit: FilesKept
            )
            .WriteTo.Conditional(
                entry => entry.Level >= LogEventLevel.Warning || entry.Properties.ContainsKey(NoticeProperty),
                to => to.Sink(new TerminalSink(terminal))
            )
            .CreateLogger();

    /// <summary>A log for a process that has no results folder.</summary>
    public static Logger OnTerminal(Terminal terminal) =>
        new LoggerConfiguration().WriteTo.Sink(new TerminalSink(terminal)).CreateLogger();
}
