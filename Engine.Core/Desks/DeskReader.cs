using Cascade.Core.Inputs;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Core.Variables;

namespace Cascade.Core.Desks;

/// <summary>Reads the top-level <c>desk</c>.</summary>
internal sealed class DeskReader(SectionReader show, ValueParser<string> programme)
{
    private readonly HashSet<string> targets = [];
    private readonly VariableKeys variables = new(show.Mapping);

    public Desk? Read()
    {
        var assignment = NestedParsers.Variants<DeskAssignment>("desk control",
        [
            Variant("brightness", "A channel dims the show or a zone.", section => new DeskBrightness(
                ReadZone(section), DmxLevel.ReadBytesInValue(section))),
            Variant("play", "A channel chooses the scene or playlist.", ReadPlay),
            Variant("variable", "A channel sets a number, or three set a colour.", ReadVariable),
        ]);
        return show.Optional("desk", NestedParsers.List(assignment), "Channels of an input that control the show while it has a signal.")
            is { } assignments ? new(assignments.Value) : null;
    }

    private static NetworkInput WithLevels(NetworkInput input) => input.Settings is LevelInputSettings
        ? input
        : throw new BadInputException($"{Spelling.Quote(input.Name)} carries no channels; name an sacn, artnet or ddp input");

    private static Variable NumberOrColour(Variable variable) => variable is NumberVariable or ColourVariable
        ? variable
        : throw new BadInputException($"{Spelling.Quote(variable.Name)} is text, which no channel can set; name a number or a color");

    private SectionVariant<DeskAssignment> Variant(string name, string help, Func<SectionReader, DeskControl?> readControl) =>
        new("control", name, help, section => ReadAssignment(section, readControl));

    private DeskAssignment? ReadAssignment(SectionReader section, Func<SectionReader, DeskControl?> readControl)
    {
        var input = section.Required("input", NetworkInputs.Reference(NetworkInputs.OfLoad(show.Context)).Then(WithLevels),
            "The input that the desk sends to.");
        var channel = section.Required("channel", ScalarParsers.Integer(1, Limits.SequenceChannels),
            "Its channel, counted from the input's first-channel as 1.");
        DeskControl? control = readControl(section);
        if (input is null || channel is null || control is null || !section.IsValid)
            return null;
        if (!targets.Add(control.Target))
            throw new BadInputException($"an earlier channel already sets {control.Target}; remove one of them");
        input.Value.Need(channel.Value - 1 + control.Channels);
        return new(input.Value, channel.Value - 1, control);
    }

    private string? ReadZone(SectionReader section) =>
        section.Optional("zone", ZoneReader.NameParser(show.Mapping), "The zone that it acts on. Default: the top level.")?.Value;

    private DeskPlayChoice? ReadPlay(SectionReader section)
    {
        string? zone = ReadZone(section);
        var parser = NumberKeyedItems.Parser(DmxLevel.Parser, programme).Then(levels =>
            levels.Length > 0 ? levels : throw new BadInputException("no level plays anything; write one like {10: warm}"));
        var choices = section.Required("levels", parser,
            "What plays from which level up, as in {10: warm, 20: party}. Below the lowest, the desk lets go.");
        bool takeover = section.Get("takeover", ScalarParsers.Switch, "false", "Play it across the zones too, as one picture.");
        if (takeover && zone is not null)
            section.Error("takeover", "only the top level can take over the zones; remove 'takeover' or 'zone'");
        return choices is null ? null : new(zone, choices.Value, takeover);
    }

    private DeskVariable? ReadVariable(SectionReader section)
    {
        var variable = section.Required("variable", variables.Any.Then(NumberOrColour),
            "A number, which the channel moves from its min to its max; or a color, which takes red, green and blue.");
        int bytesInValue = DmxLevel.ReadBytesInValue(section);
        return variable is null ? null : new(variable.Value, bytesInValue);
    }
}
