using Cascade.Core.Effects;
using Cascade.Core.Reading;
using Cascade.Core.Shows;
using Cascade.Effects.Text.Templates;
using NodaTime;
using NodaTime.Text;
using static Cascade.Tests.Harness.Yaml;

namespace Cascade.Tests.Effects.Text;

public sealed class TemplateTests
{
    private const string Berlin = "location: {latitude: 52.52, longitude: 13.405, timezone: Europe/Berlin}";
    private const string Variables =
        "variables: {guest: {text: \"{Ada}\"}, heat: {number: 21.46, max: 50}, frost: {number: -0.2, min: -1}, accent: {color: navy}}";

    private static readonly ShowExtensions Extensions = ExtensionsOf(Berlin, Variables);

    [Theory]
    [InlineData("Hi {guest}, { GUEST }", "Hi {Ada}, {Ada}")]
    [InlineData("{{guest}} {{{heat}}}", "{guest} {21.46}")]
    [InlineData("{heat:0.0}° {heat:000} {frost:0} {frost:0%} {accent}", "21.5° 021 0 -20% #000080")]
    [InlineData("{time} {time:h:mm:ss tt} {time:dddd d MMMM yyyy}", "19:05 7:05:09 PM Tuesday 1 June 2027")]
    public void Fields_are_filled_in(string template, string words) =>
        Assert.Equal(words, Fill($"template: \"{template}\"", "2027-06-01T19:05:09+02"));

    [Theory]
    [InlineData("18:00", "{countdown}", "2027-06-01T16:58:55+02", "1:01:05")]
    [InlineData("6 pm", "{countdown:m:ss}", "2027-06-01T16:58:55.5+02", "61:05")]
    [InlineData("18:00", "{countdown}", "2027-06-01T18:00:59+02", "0:00:00")]
    [InlineData("18:00", "{countdown}", "2027-06-01T18:01:00+02", "23:59:00")]
    [InlineData("12:00", "{countdown:h}", "2027-03-27T12:30:00+01", "23")]
    [InlineData("2027-12-24 18:00", "{countdown:d} days {countdown:hh'h'mm}", "2027-12-22T16:30:00+01", "2 days 01h30")]
    [InlineData("2027-12-24T18:00", "{countdown:s}", "2028-01-01T00:00:00+01", "0")]
    [InlineData("24.12.2027", "{countdown:d}", "2027-12-23T23:59:59+01", "1")]
    [InlineData("12-25", "{countdown:d}", "2027-10-01T00:30:00+02", "85")]
    [InlineData("25 Dec", "{countdown:d}", "2027-12-26T12:00:00+01", "365")]
    [InlineData("sunset", "{countdown:h}", "2027-06-21T19:00:00+02", "3")]
    public void A_countdown_shows_what_is_left(string target, string template, string now, string words) =>
        Assert.Equal(words, Fill($"countdown-to: \"{target}\", template: \"{template}\"", now));

    [Theory]
    [InlineData("template: \"Hi {gest}\"", ":7:38: unknown variable 'gest'; did you mean 'guest'?")]
    [InlineData("template: \"a { b\"", "write {{ for the brace")]
    [InlineData("template: \"a } b\"", "write }} for the brace")]
    [InlineData("template: \"{time:H}\"", "% before a single letter")]
    [InlineData("template: \"{heat:F999999999}\"", "not a pattern for a number")]
    [InlineData("template: \"{guest:0}\"", "takes no pattern")]
    [InlineData("template: \"{countdown}\"", "countdown-to: ")]
    [InlineData("template: \"{countdown:d days}\", countdown-to: noon", "words outside the braces")]
    [InlineData("template: \"{countdown}\", countdown-to: soon", "neither a date nor a time of day")]
    [InlineData("template: \"{countdown}\", countdown-to: sunset", "needs 'latitude' and 'longitude'")]
    [InlineData("template: a, text: b", "remove one of them")]
    [InlineData("color: red", "'text' is missing")]
    public void A_bad_template_says_what_to_write(string keys, string advice) =>
        Assert.Contains(advice, Errors(Strip(1), Variables, Scene($"effect: text, {keys}")));

    [Fact]
    public void No_template_or_target_breaks_the_reader() => Fuzz.Text(
        ["template: \"{guest} {{ {heat:0.0} {time:d MMM}\"", "countdown-to: 2027-12-24 18:00, template: \"{countdown:d 'd' hh:mm}\""],
        keys => Fill(keys, "2027-06-01T19:05:09+02"));

    [Fact]
    public void Live_it_is_set_in_the_background_and_never_shows_stale_words()
    {
        using DrawnShow show = Sign("template: \"{guest}\"").AsIfLive(), ada = Sign("text: Ada"), bob = Sign("text: Bob");
        int[] first = ada.At(0), second = bob.At(0), dark = new int[first.Length];
        Eventually.True(() => show.Set("guest", "Ada").At(0).SequenceEqual(first));
        Assert.Contains(show.Set("guest", "Bob").At(0.1), (int[][])[first, second]);
        Eventually.True(() => show.At(0.1).SequenceEqual(second));
        Assert.Contains(show.Set("guest", "Ada").At(3600), (int[][])[dark, first]);
    }

    [Fact]
    public void Live_a_ticking_clock_allocates_nothing_on_the_render_thread()
    {
        using DrawnShow show = Sign("template: \"{time:ddd HH:mm:ss} {countdown} {heat} {guest} {accent}\", countdown-to: noon").AsIfLive();
        // The first words come from another thread, and the code that paints them has to have run before it is measured.
        Eventually.True(() => show.At(0).Any(value => value > 0) || show.At(1).Any(value => value > 0));
        int second = 1;
        Assert.Equal(0, Allocation.OfRepeating(() =>
        {
            for (int frame = 0; frame < 200; frame++)
                show.Draw(++second);
        }));
    }

    [Fact]
    public void A_scrolling_line_goes_on_when_its_length_changes()
    {
        const string Line = "template: \"A rather long line {guest}\"";
        using DrawnShow show = Sign(Line), unchanged = Sign(Line);
        int[] start = unchanged.At(0);
        // Far into the show, at the beginning of a pass, where the end of the line is out of view.
        double time = Enumerable.Range(15_000, 1000).Select(dot => dot / 15.0).First(each => unchanged.At(each).SequenceEqual(start));
        show.At(time);
        Assert.Equal(unchanged.At(time + 0.4), show.Set("guest", "Somebody else").At(time + 0.4));
    }

    private static DrawnShow Sign(string keys) => new(Matrix(32, 8), Berlin, Variables, Scene($"effect: text, {keys}"));

    private static ShowExtensions ExtensionsOf(params string[] parts)
    {
        using Show show = Load([Strip(1), .. parts]);
        return show.Extensions;
    }

    private static string Fill(string keys, string now)
    {
        var document = new YamlFileText("show.yaml", $"{{{keys}}}", new());
        var section = new SectionReader(NestedParsers.AsMapping(YamlReader.Parse(document)));
        TextTemplate? template = TemplateReader.Read(new EffectParameters(section, Extensions, TimeSpan.Zero));
        document.Diagnostics.ThrowIfErrors();
        Instant instant = OffsetDateTimePattern.ExtendedIso.Parse(now).Value.ToInstant();
        char[] words = new char[template!.MostCharacters];
        return new(words, 0, template.Fill(new(TimeSpan.Zero) { Now = instant }, words));
    }
}
