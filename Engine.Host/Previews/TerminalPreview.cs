using System.Text;
using Cascade.Core.Playback;
using Cascade.Core.Playback.Services;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Threading;
using Cascade.Outputs.Drivers;
using Spectre.Console;

namespace Cascade.Host.Previews;

/// <summary>
/// Shows a simulation: on a terminal, the lights above a status line and the latest messages; elsewhere, a line a second.
/// </summary>
internal sealed class TerminalPreview(Simulation simulation, HostEnvironment environment) : IDisposable
{
    private const int MessageLines = 4, KeptMessages = 200;
    private const string Enter = "\e[?1049h\e[?25l\e[?7l", Leave = "\e[?7h\e[?25h\e[?1049l";

    private static readonly TimeSpan Second = TimeSpan.FromSeconds(1), Redraw = Second / 30;

    private readonly ManualResetEventSlim closing = new(false, spinCount: 0);
    private readonly Queue<string> messages = [];
    private Thread? thread;

    /// <summary>While the picture has the terminal, messages appear beneath it, and are written again when it has gone.</summary>
    public void Log(string message)
    {
        if (!environment.OutIsTerminal || !environment.ErrorIsTerminal)
        {
            environment.Error.WriteLine(message);
            return;
        }
        lock (messages)
        {
            foreach (string line in message.Split('\n'))
                messages.Enqueue(line);
            while (messages.Count > KeptMessages)
                messages.Dequeue();
        }
    }

    public void Watch(Player player)
    {
        Action<Player> show = environment.OutIsTerminal ? DrawOnOwnScreen : WriteLines;
        thread = GuardedThread.Start("preview", player.Notices, () => show(player));
    }

    public void Dispose()
    {
        closing.Set();
        // A terminal that is paused with Ctrl-S blocks every write.
        if (thread?.Join(Second) == false)
            return;
        closing.Dispose();
        lock (messages)
        {
            foreach (string message in messages)
                environment.Error.WriteLine(message);
        }
    }

    private void WriteLines(Player player)
    {
        environment.Out.WriteLine(
            $"simulating {Spelling.Printable(player.Show.Name)}: {player.Show.Rig.Pixels} pixels; run it in a terminal to see them");
        for (var status = new StatusLine(player); !closing.Wait(Second);)
            environment.Out.WriteLine(status.Next());
    }

    private void DrawOnOwnScreen(Player player)
    {
        // Asking for the profile also switches escape sequences on, on Windows.
        Profile terminal = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(environment.Out) }).Profile;
        environment.Out.Write(Enter);
        try
        {
            DrawPictures(player, terminal);
        }
        finally
        {
            // Also after an error, or the shell would be left without its cursor.
            environment.Out.Write(Leave);
        }
    }

    private void DrawPictures(Player player, Profile terminal)
    {
        var status = new StatusLine(player);
        var screen = new StringBuilder();
        (Rig Rig, int Columns, int Rows) fitted = default;
        TerminalPicture? picture = null;
        string line = "starting";
        TimeSpan lineDue = player.Clock.Now + (Second / 2);

        do
        {
            // The cursor stays on the last column, so clearing the rest of a full line would clear its last light.
            var wanted = (player.Show.Rig,
                Columns: Math.Max(terminal.Width - 1, 1), Rows: Math.Max(terminal.Height - MessageLines - 2, 1));
            if (picture is null || wanted != fitted)
            {
                picture = new TerminalPicture(wanted.Rig, wanted.Columns, wanted.Rows);
                fitted = wanted;
            }

            if (player.Clock.Now >= lineDue)
            {
                line = status.Next();
                lineDue = player.Clock.Now + Second;
            }

            picture.Draw(simulation, screen.Clear().Append("\e[H"));
            screen.Append("\e[K\n").Append(line).Append(" | Ctrl-C stops\e[K");
            lock (messages)
                screen.AppendJoin("", messages.TakeLast(MessageLines).Select(message => $"\n{Spelling.Printable(message)}\e[K"));
            environment.Out.Write(screen.Append("\e[J").ToString());
        }
        while (!closing.Wait(Redraw));
    }
}
