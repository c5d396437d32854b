using System.Text.Json;
using Cascade.Core.Colours;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Variables;

namespace Cascade.Host.HomeAssistant;

/// <summary>
/// A colour variable as a light of Home Assistant's JSON schema, which has no entity for a colour alone. Its brightness is the colour's
/// strongest channel, its colour is that at full strength, and off is black.
/// </summary>
internal sealed class ColourLightEntity(ColourVariable variable, LiveVariables values)
{
    private const int Scale = 255;

    // What "on" brings back. Only MQTTnet's thread uses it.
    private Colour? beforeOff;

    public static Dictionary<string, object?> Settings => new()
    {
        ["schema"] = "json",
        ["supported_color_modes"] = (string[])["rgb"],
        ["flash"] = false,
        ["transition"] = false,
    };

    private Colour Current => values.StateOf(variable).Value.Colour;

    public string State()
    {
        Colour colour = Current, full = WithStrength(colour, 1);
        return HomeAssistantEntity.Json(new
        {
            State = IsLit(colour) ? "ON" : "OFF",
            // Home Assistant ignores a brightness of 0.
            Brightness = Math.Max(Steps(StrengthOf(colour)), 1),
            ColorMode = "rgb",
            Color = new Rgb(Steps(full.R), Steps(full.G), Steps(full.B)),
        });
    }

    /// <summary>Takes Home Assistant's JSON, or a colour as in a show file.</summary>
    public void Obey(string payload) =>
        values.Set([new(variable.Name, payload.AsSpan().TrimStart() is ['{', ..] ? ColourText.ToHex(ColourFor(Parse(payload))) : payload)]);

    private static float StrengthOf(Colour colour) => Math.Max(colour.R, Math.Max(colour.G, colour.B));

    private static bool IsLit(Colour colour) => StrengthOf(colour) > 0 && colour.A > 0;

    private static int Steps(float value) => (int)MathF.Round(value * Scale);

    private static float Share(double steps) => (float)(ScalarParsers.InRange(steps, 0, Scale) / Scale);

    private static Colour WithStrength(Colour colour, float strength) => StrengthOf(colour) is > 0 and var own
        ? new(colour.R * strength / own, colour.G * strength / own, colour.B * strength / own, colour.A)
        : colour;

    private static Command Parse(string payload)
    {
        try
        {
            return JsonSerializer.Deserialize<Command>(payload, HomeAssistantEntity.JsonStyle)!;
        }
        catch (JsonException)
        {
            throw new BadInputException("a colour is a name, #rrggbb or JSON, as in {\"color\": {\"r\": 255, \"g\": 136, \"b\": 0}}");
        }
    }

    private Colour ColourFor(Command command)
    {
        Colour lit = IsLit(Current) ? Current : beforeOff ?? (IsLit(variable.Initial.Colour) ? variable.Initial.Colour : new(1, 1, 1));
        if (ZoneLightEntity.IsOn(command.State) == false)
        {
            beforeOff = lit;
            return new(0, 0, 0);
        }
        Colour chosen = command.Color is var (r, g, b) ? new(Share(r), Share(g), Share(b), lit.A) : lit;
        // Home Assistant's colour wheel sends a colour at full strength, and means the brightness to stay.
        return command.Brightness is { } steps ? WithStrength(chosen, Share(steps))
            : StrengthOf(chosen) == 1 ? WithStrength(chosen, StrengthOf(lit))
            : chosen;
    }

    private sealed record Rgb(double R, double G, double B);

    private sealed record Command(string? State, double? Brightness, Rgb? Color);
}
