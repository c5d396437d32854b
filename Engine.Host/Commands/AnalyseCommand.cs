using System.CommandLine;
using Cascade.Core.Reading;
using Cascade.Core.Sound.Analysis;

namespace Cascade.Host.Commands;

internal sealed class AnalyseCommand : CliCommand
{
    private readonly Argument<string> file = new("music") { Description = "The music file." };
    private readonly Option<bool> json = JsonOption();

    public AnalyseCommand()
        : base("analyse", "Finds the length, tempo and beats of a music file.")
    {
        Aliases.Add("analyze");
        Takes(file, json);
    }

    public override ExitStatus Execute(ParseResult line, HostEnvironment environment)
    {
        MusicAnalysis analysis = AnalysisCache.OfThisUser().Get(line.GetRequiredValue(file));
        double seconds = Math.Round(analysis.Length.TotalSeconds, 3), tempo = Math.Round(analysis.Tempo, 2);
        string length = Quantities.Format(TimeSpan.FromSeconds(seconds));
        environment.Out.WriteLine(
            line.GetValue(json) ? ToJson(new { seconds, tempo, analysis.Beats })
            : analysis.Beats is [var first, _, ..]
                ? $"{length}, {tempo:0.#} beats a minute; {analysis.Beats.Length} beats from {first}s on."
            : $"{length}, without a beat.");
        return ExitStatus.Done;
    }
}
