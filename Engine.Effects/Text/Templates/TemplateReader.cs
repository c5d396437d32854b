using Cascade.Core;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;

namespace Cascade.Effects.Text.Templates;

/// <summary>Reads the keys that say what a text layer shows.</summary>
internal static class TemplateReader
{
    public const string CountdownKey = "countdown-to";

    private static readonly ValueParser<YamlScalar> Words = new(ScalarParsers.Verbatim.Schema, node =>
    {
        if (node is YamlMapping keys && keys.Find("follow")?.Value is YamlScalar name)
            throw new BadInputException($"a text takes variables from a template; write template: \"{{{Spelling.Printable(name.Text)}}}\"");
        YamlScalar text = ScalarParsers.Verbatim.Parse(node);
        return text.Text.Length <= Limits.TextCharacters
            ? text
            : throw new BadInputException($"this text is longer than {Limits.TextCharacters:N0} characters; split it between scenes");
    });

    /// <summary>Null after an error.</summary>
    public static TextTemplate? Read(EffectParameters p)
    {
        SectionReader section = p.Section;
        var text = section.RequiredUnless("text", "template", Words, "What it says, in one line or several.");
        var template = section.Optional("template", Words,
            "In place of text: words with {VARIABLE}, {time:HH:mm} and {countdown} in them.");
        var target = section.Optional(CountdownKey, CountdownTarget.Parser,
            "What a template's {countdown} counts down to: 2027-12-24 18:00, 12-25 in every year, or 18:00 or sunset on every day.");
        if (section.Has("text") && section.Has("template"))
            section.Error("template", "a template stands in place of 'text'; remove one of them");
        if (section.Has(CountdownKey) && target is null)
            return null;

        GeoLocation? location = template is null ? null : p.Extensions.Find<GeoLocation>() ?? GeoLocation.OfThisComputer;
        if (target?.Value.Time.Event is not null && location?.HasSun == false)
        {
            section.Diagnostics.ReportMissing(target.Place, "a sun time needs 'latitude' and 'longitude' under 'location'; add them");
            return null;
        }
        Countdown? countdown = target is null || location is null ? null : new(target.Value, location);
        TextTemplate? read = template is null
            ? text is null ? null : new([new LiteralTextPart(text.Value.Text)])
            : section.Diagnostics.Attempt(template.Place,
                () => new TemplateParser(template.Value, p.Sources.Variables, location!.TimeZone, countdown).Parse())?.Value;
        if (read is not null && target is not null && countdown?.IsShown != true)
            section.Diagnostics.Warn(target.Place, "nothing shows this countdown; write {countdown} in a 'template'");
        return read;
    }
}
