using System.Numerics;
using Cascade.Core.Colours;
using Cascade.Core.Effects;
using Cascade.Core.Reading;
using Cascade.Effects;
using static Cascade.Tests.Effects.Looks.Targets;

namespace Cascade.Tests.Effects.Looks;

[Trait("Category", "Kernel")]
public sealed class EveryEffectTests
{
    private const double Day400 = 400 * 86_400;

    public static TheoryData<string> Names { get; } = [.. Drawn.Select(type => type.Name)];

    public static TheoryData<string> Moving { get; } =
        [.. Drawn.Where(type => type.Describe().Any(key => key.Name == "speed")).Select(type => type.Name)];

    private static IEnumerable<EffectType> Drawn => BuiltInEffects.All.Where(type => type.Category != EffectCategory.Content);

    [Theory, MemberData(nameof(Names))]
    public void It_lights_every_shape(string name) => Assert.All(Small, shape =>
    {
        var film = new Film(shape.Value, name, Music.Dance);
        Assert.True(Film.Times(30, 0.043).Any(time => film.Levels(time).Max() > 0.4f), $"{name} stays dark on the {shape.Key}");
    });

    [Theory, MemberData(nameof(Names))]
    public void A_frame_does_not_depend_on_those_before_it(string name)
    {
        var played = new Film(Tile, name, Music.Dance);
        foreach (double time in Film.Times(5, 0.25))
            Assert.Equal(new Film(Tile, name, Music.Dance).Painted(time), played.Painted(time));
    }

    [Theory, MemberData(nameof(Moving))]
    public void It_tells_whenever_it_paints_otherwise_and_at_speed_0_that_it_does_not(string name)
    {
        Film moving = new(Tile, name + ", speed: 1"), stopped = new(Tile, name + ", speed: 0");
        Vector4[] before = moving.Painted(0), still = stopped.Painted(0);
        foreach (double time in Film.Times(3, 0.25, from: 0.25))
        {
            Vector4[] painted = moving.Painted(time);
            if (!moving.HasChanged)
                Assert.Equal(before, painted);
            before = painted;
            Assert.Equal(still, stopped.Painted(time));
            Assert.False(stopped.HasChanged);
        }
    }

    [Theory, MemberData(nameof(Moving))]
    public void It_moves_in_as_fine_steps_on_day_400(string name)
    {
        var film = new Film(Tile, name + ", speed: 1");
        int Moves(double from) => Film.Times(60, 0.193, from).Count(time => !film.Painted(time).SequenceEqual(film.Painted(time + 0.02)));
        int early = Moves(0);
        Assert.InRange(early, 11, int.MaxValue);
        Assert.InRange(Moves(Day400), 0.6 * early, early / 0.6);
    }

    [Theory, MemberData(nameof(Moving))]
    public void A_changing_speed_is_integrated_so_that_nothing_jumps(string name)
    {
        Film steady = new(Tile, name + ", speed: 1"), quickening = new(Tile, name + ", speed: {keys: {0s: 1, 2s: 3}}");
        foreach (double time in Film.Times(4, 0.25, 2))
            Assert.Equal(steady.Painted(4 + (3 * (time - 2))), quickening.Painted(time));
    }

    [Theory, MemberData(nameof(Names))]
    public void A_frame_allocates_nothing(string name)
    {
        var film = new Film(Cube, name, Music.Dance);
        var painted = new Vector4[Cube.Count];
        double time = 0;
        Assert.Equal(0, Allocation.OfRepeating(() => film.Paint(++time, painted)));
    }

    // WCAG 2.3.1: a flash is a pair of opposing changes of a tenth in relative luminance.
    [Theory, MemberData(nameof(Names))]
    public void It_flashes_at_most_three_times_in_any_second(string name) => Assert.All(new[] { Dot, Ring, Tile }, shape =>
    {
        var film = new Film(shape, name);
        List<double> changes = [];
        float low = 1, high = 0;
        bool? rising = null;
        foreach (double time in Film.Times(20, 1 / 50.0))
        {
            float light = film.Colours(time).Average(Luminance);
            low = Math.Min(low, light);
            high = Math.Max(high, light);
            if (rising != true && light - low >= 0.1f || rising != false && high - light >= 0.1f)
            {
                rising = rising is null ? light == high : !rising;
                low = high = light;
                changes.Add(time);
            }
        }
        Assert.DoesNotContain(changes.Zip(changes.Skip(6)), pair => pair.Second - pair.First < 1);
    });

    // A clock needs a date and a place, so daylight's own tests have it.
    [Theory, MemberData(nameof(Names))]
    public void Every_parameter_changes_the_picture(string name) => Assert.All(KeysOf(name).Where(key => key.Name != "clock"), key =>
    {
        Film usual = new(Panel, name, Music.Dance), changed = new(Panel, $"{name}, {key.Name}: {AnotherValue(key)}", Music.Dance);
        Assert.Contains(Film.Times(40, 0.53), time => !usual.Colours(time).SequenceEqual(changed.Colours(time)));
    });

    [Theory, MemberData(nameof(Names))]
    public void No_extreme_value_paints_outside_0_to_1(string name)
    {
        var ranges = KeysOf(name).Where(key => key.Schema is SignalSchema { Value: ScalarSchema { Min: not null } })
            .Select(key => (key.Name, Range: (ScalarSchema)((SignalSchema)key.Schema).Value)).ToArray();
        var random = new Random(1);
        foreach (var (shape, canvas) in Enumerable.Repeat(Small, 6).SelectMany(shapes => shapes))
        {
            string layer = name + string.Concat(ranges.Where(_ => random.Next(3) > 0)
                .Select(key => $", {key.Name}: {Quantities.Format((random.Next(2) == 0 ? key.Range.Min : key.Range.Max)!.Value)}"));
            var film = new Film(canvas, layer, Music.Dance);
            foreach (Vector4 pixel in new[] { 0, 1.37, Day400 + 2.11, 36_000 * 86_400.0 }.SelectMany(film.Painted))
            {
                if (!Vector4.GreaterThanOrEqualAll(pixel, new(-1e-3f)) || !Vector4.LessThanOrEqualAll(pixel, new(1.001f)))
                    Assert.Fail($"{layer} paints {pixel} on the {shape}");
            }
        }
    }

    private static IReadOnlyList<KeyDeclaration> KeysOf(string name) => Drawn.Single(type => type.Name == name).Describe();

    private static float Luminance(Vector3 colour) => Vector3.Dot(colour * colour, new(Colour.RedLuma, Colour.GreenLuma, Colour.BlueLuma));

    private static string AnotherValue(KeyDeclaration key) => (key.Schema is SignalSchema signal ? signal.Value : key.Schema) switch
    {
        OneOfSchema or ScalarSchema { Type: "color" } => "lime",
        ScalarSchema { Type: "fraction" } => "31%",
        ScalarSchema { Type: "choice" } choice => choice.Words[^1],
        ScalarSchema { Type: "time" } => "7s",
        _ => Quantities.Format(Quantities.Number(key.Default!) + (key.Name is "warm" or "cool" or "angle" ? 500 : 1)),
    };
}
