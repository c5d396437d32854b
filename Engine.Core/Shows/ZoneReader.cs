using Cascade.Core.Compositing;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Scheduling;

namespace Cascade.Core.Shows;

/// <summary>Reads <c>zones</c>, once the scenes have been read, and gives each zone its copies of their layers.</summary>
internal sealed class ZoneReader(SectionReader show, Rig rig, NameTable<Programme> programmes, LayerReader layers)
{
    private const string Key = "zones";

    private readonly Dictionary<Fixture, YamlScalar> owners = [];
    private int copiedLayers;

    /// <summary>The parser of a key that names a zone, usable before the zones have been read. It gives the zone's own spelling.</summary>
    public static ValueParser<string> NameParser(YamlMapping show) => ScalarParsers.NameUnder(show, "zone", Key);

    /// <summary>The zones, and the pixels that they leave to the top level: null if there are no zones.</summary>
    public (IReadOnlyList<Zone> Zones, DrawingArea? Remainder) Read(ValueParser<string> programme, GeoLocation? location)
    {
        var parser = NestedParsers.Named(NestedParsers.Section(section => ReadKeys(section, programme, location)));
        NameTable<ZoneKeys>? written =
            show.Optional(Key, parser, "Parts of the rig with their own hours, dimmer and buttons, by name.")?.Value;
        (YamlScalar Name, ZoneKeys Keys)[] all = [.. written?.Valid ?? []];
        if (all.Length > Limits.Zones)
            show.Error(Key, $"this show has {all.Length} zones; keep it to {Limits.Zones}");
        foreach (var (name, keys) in all)
            ClaimFixtures(name, keys.Target);
        if (all.Length == 0 || !show.IsValid)
            return ([], null);

        try
        {
            Zone[] zones = [.. all.Select(zone => Build(zone.Name, zone.Keys))];
            return (zones, AreaOf([.. rig.Fixtures.Where(fixture => !owners.ContainsKey(fixture))]));
        }
        catch (BadInputException bad)
        {
            show.Error(Key, bad.Message);
            return ([], null);
        }
    }

    private ZoneKeys? ReadKeys(SectionReader section, ValueParser<string> programme, GeoLocation? location)
    {
        var target = section.Required("target", GroupReader.Target(rig.Targets), "The outputs, fixtures or groups that belong to it.");
        var play = section.Optional("play", programme, "What it plays when no rule holds. Default: nothing, so it is dark.");
        double brightness = section.Get("brightness", ScalarParsers.Fraction, "100%", "Dims the zone, before gamma.");
        Schedule? schedule = Schedule.Read(section, programme, location, isTopLevel: false);
        return target is null || !section.IsValid ? null : new(target, play?.Value, brightness, schedule);
    }

    private void ClaimFixtures(YamlScalar name, Located<Fixture[]> target)
    {
        foreach (var shared in target.Value.Where(fixture => !owners.TryAdd(fixture, name)).GroupBy(fixture => owners[fixture]))
        {
            show.Diagnostics.Error(target.Place, $"the zones {Spelling.Quote(shared.Key.Text)} (line {shared.Key.Place.Line}) and "
                + $"{Spelling.Quote(name.Text)} share the pixels of {Spelling.Quote(shared.First().Name)}; leave it in only one of them");
        }
    }

    private Zone Build(YamlScalar name, ZoneKeys keys)
    {
        var zone = new Zone
        {
            Name = name.Text,
            Area = AreaOf(keys.Target.Value),
            Brightness = (float)keys.Brightness,
            Play = keys.Play,
            Default = keys.Play is null ? Scene.Dark : programmes.Find(keys.Play) ?? Scene.Dark,
            Schedule = keys.Schedule,
        };
        foreach (string played in zone.Played.Distinct().Where(played => Misses(programmes.Find(played), zone.Area)))
        {
            show.Diagnostics.Warn(name.Place, $"every layer of {Spelling.Quote(played)} has a target outside the zone "
                + $"{Spelling.Quote(name.Text)}, so it is dark there; remove 'target' from a layer");
        }
        return zone;
    }

    private static bool Misses(Programme? programme, DrawingArea area)
    {
        Scene[] scenes = ZoneScenes.Of(programme);
        return scenes.Any(scene => scene.Layers.Length > 0) && scenes.All(scene => area.Resolve(scene).Layers.Length == 0);
    }

    private DrawingArea AreaOf(Fixture[] fixtures)
    {
        Canvas canvas = rig.CanvasOf(fixtures);
        Scene[] scenes = [.. programmes.Valid.Select(named => named.Value).OfType<Scene>()];
        HashSet<Fixture> own = [.. fixtures];
        HashSet<Canvas> overlapping =
            [.. scenes.SelectMany(scene => scene.Layers, (_, layer) => layer.Canvas).Distinct().Where(each => own.Overlaps(each.Fixtures))];
        return new(canvas, scenes.ToDictionary(scene => scene, scene => Copy(scene, canvas, overlapping)));
    }

    private Scene Copy(Scene scene, Canvas canvas, HashSet<Canvas> overlapping)
    {
        int[] kept = [.. Enumerable.Range(0, scene.Layers.Length).Where(index => overlapping.Contains(scene.Layers[index].Canvas))];
        if ((copiedLayers += kept.Length) > Limits.LayersInZones)
        {
            throw new BadInputException($"these zones need more than {Limits.LayersInZones:N0} layers, one for each layer that "
                + "reaches each zone; give layers a 'target', or use fewer zones or scenes");
        }
        return new(scene.Name, [.. kept.Select(index => layers.ReadCopy(scene.Layers[index], canvas))]) { WrittenIndexes = kept };
    }

    private sealed record ZoneKeys(Located<Fixture[]> Target, string? Play, double Brightness, Schedule? Schedule);
}
