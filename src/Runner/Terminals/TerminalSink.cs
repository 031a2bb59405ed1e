using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Display;

namespace MoeaKit.Runner.Terminals;

/// <summary>Shows log events on standard error, without their stack traces.</summary>
internal sealed class TerminalSink(Terminal terminal) : ILogEventSink
{
    private readonly MessageTemplateTextFormatter formatter = new(
        "{Message:lj}",
        System.Globalization.CultureInfo.InvariantCulture
    );

    public void Emit(LogEvent logEvent)
    {
        using var text = new StringWriter();
        if (logEvent.Level >= LogEventLevel.Warning)
            text.Write(logEvent.Level == LogEventLevel.Warning ? "warning: " : "error: ");
        formatter.Format(logEvent, text);
        terminal.Note(text.ToString());
    }
}
