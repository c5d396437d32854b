using System.CommandLine;
using Cascade.Core.Logging;
using Cascade.Core.Outputs;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Host.Commissioning;
using Cascade.Host.Running;

namespace Cascade.Host.Commands;

internal sealed class TestCommand : CliCommand
{
    private const int PollMilliseconds = 50;

    private readonly Argument<string> file = ShowArgument();
    private readonly Option<string?> pattern = new("--pattern")
    {
        Description = $"Play only this one: {string.Join(", ", TestPatterns.All.Select(each => each.Name))}. Default: each in turn.",
        HelpName = "name",
    };

    private readonly Option<string?> output =
        new("--output") { Description = "Light only this output, and keep the others dark.", HelpName = "name" };
    private readonly Option<TimeSpan?> length = TimeOption("--for", "Stop after this long, counted from the first frame.");
    private readonly Option<bool> simulate = new("--simulate") { Description = "Play on models of the chips, and show them here." };
    private readonly Option<bool> sound = new("--sound") { Description = "With --simulate: use the sound card anyway." };

    public TestCommand()
        : base("test", "Plays patterns that show the colour order, the pixel count, a break in a chain and which fixture is which.") =>
        Takes(file, pattern, output, length, simulate, sound);

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        TestPattern? asked = line.GetValue(pattern) is { } name ? TestPatterns.Named(name) : null;
        using Show show = Load(line.GetRequiredValue(file), environment);
        IEnumerable<TestPattern> patterns = asked is null ? TestPatterns.All.Where(each => !each.Clicks || show.HasMusic) : [asked];
        IReadOnlyList<Output> outputs = line.GetValue(output) is { } only ? [show.Rig.OutputNamed(only)] : show.Rig.Outputs;
        var playlist = new TestPatternPlaylist(patterns, show.Rig, outputs);
        foreach (Output each in outputs)
            environment.Out.WriteLine(Describe(each));
        if (Breathing(show.Rig) is [_, ..] breathing)
        {
            environment.Out.WriteLine(WrappedText.Wrap($"No pattern can show on {string.Join(", ", breathing)}, which the chip lights by "
                + "itself; take 'breathing' out of the show for the test.", ""));
        }

        using var host = new RunHost(playlist.InPlaceOf(show), null, line.GetValue(simulate), environment, line.GetValue(sound));
        host.Open(line.GetValue(length));
        // The preview has the whole terminal, and shows the log beneath the lights.
        Action<string> tell = line.GetValue(simulate) && environment.OutIsTerminal ? host.Run.Log.Info : environment.Out.WriteLine;
        Guide(playlist, host.Run.Player, tell, environment.Stop);
        host.WaitForEnd();
        return ExitStatus.Done;
    }

    private static string Describe(Output output) =>
        $"{Spelling.Printable(output.Name)}: {output.Type.Name}, pixels: {output.Pixels}, order: {output.Colour.Order.Letters}";

    private static string[] Breathing(Rig rig) =>
    [
        .. from output in rig.Outputs
           from fixture in output.Fixtures
           where output.SelfLit.Any(pixel => pixel >= fixture.FirstPixel && pixel < fixture.FirstPixel + fixture.Count)
           select Spelling.Quote(fixture.Name),
    ];

    // Tells each pattern and caption as it comes up, until the player ends.
    private static void Guide(TestPatternPlaylist playlist, Player player, Action<string> tell, CancellationToken stop)
    {
        (TestPattern? Pattern, string? Caption) told = default;
        do
        {
            var (playing, caption) = playlist.At(player.FramesDrawn == 0 ? TimeSpan.Zero : player.TopLevel.Snapshot().Time);
            if (playing != told.Pattern)
                tell($"\n{playing.Name}: {playing.Title}\n{WrappedText.Wrap(playing.LookFor, "  ")}");
            if (caption is not null && caption != told.Caption)
                tell($"  > {caption}");
            told = (playing, caption);
        }
        while (Task.WaitAny([player.Finished], PollMilliseconds, stop) < 0);
    }
}
