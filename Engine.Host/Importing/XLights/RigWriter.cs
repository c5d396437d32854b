using System.Numerics;
using Cascade.Core.Geometry;
using Cascade.Core.Reading;
using Cascade.Core.Writing;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Writes a layout's outputs, fixtures and groups.</summary>
internal static class RigWriter
{
    private const string MainPreview = "Default";

    /// <summary>Gives the number of channels up to the last that a fixture has.</summary>
    public static int Write(ImportedShow show, XLightsLayout layout, XLightsNetworks networks)
    {
        var channels = StartChannelResolver.Resolve(layout.Models, networks);
        var models = new ModelChannelAllocator(channels, new XLightsOutputs(networks), show.Report).Allocate(layout.Models);
        if (models.Count == 0)
        {
            throw new BadInputException($"{layout.Path} has no model that can be imported; " + (show.Report.Skipped is [var first, ..]
                ? $"{Spelling.Quote(first.Name)} is left out because {first.Reason}"
                : "add some on xLights' Layout tab, and save"));
        }

        // Models are named first, then groups, then whatever xLights has no name for or keeps in another set of names.
        var names = models.OrderBy(model => model.IsRest).ToDictionary(
            model => model.Model, model => show.TargetNames.Take(model.IsRest ? $"{model.Model.Name} (rest)" : model.Model.Name));
        GroupWriter.Write(show, layout, names);
        foreach (LayoutModel model in models.Where(model => !model.IsRest).Select(model => model.Model))
        {
            string? renamed = names[model] == model.Name ? null : names[model];
            show.Report.Models.Add(new(model.Name, (int)channels[model].Start + 1, channels[model].Nodes.Length, renamed));
            NoteApproximations(show.Report, model);
        }

        Dictionary<string, float> shifts = ShiftsOfPreviews(models, show.Report);
        var fixtures = models.SelectMany(model => model.Parts.Zip(NamesOfParts(show, model, names[model.Model]),
            (part, name) => (Name: name, Part: part, model.Model))).OrderBy(fixture => fixture.Part.FirstChannel).ToArray();
        show.Outputs.Explanation = "The controllers. sequence-channel is the channel of a sequence at which each begins.";
        show.Fixtures.Explanation = "The models, each at its address on its output. x runs right, y down and z away, in xLights' units.";
        foreach (var onOutput in fixtures.GroupBy(fixture => fixture.Part.Output))
        {
            string output = WriteOutput(show, onOutput.Key);
            foreach (var (name, part, model) in onOutput)
            {
                Matrix4x4 toShow = model.ToShow * Matrix4x4.CreateTranslation(shifts[PreviewOf(model)], 0, 0);
                show.Fixtures.Add(name, new YamlFlowMapping
                {
                    { "output", output },
                    { "address", part.FirstChannel - part.Output.First + 1 },
                    { "order", part.Order, "rgb" },
                    FixtureShapeWriter.KeysFor(name, model.Model!.Shape, part.Nodes, toShow, show),
                });
            }
        }
        return fixtures.Where(fixture => !fixture.Model.IsEmpty).Select(fixture => fixture.Part.End).DefaultIfEmpty().Max();
    }

    private static string WriteOutput(ImportedShow show, XLightsOutput output)
    {
        string name = show.TargetNames.Take(output.WantedName);
        if (output.WhySilent is { } why)
            show.Report.Note(name, $"this output sends nothing, because {why}");
        show.Outputs.Add(name, new YamlFlowMapping { output.Keys, { "sequence-channel", output.First + 1 } });
        return name;
    }

    private static string[] NamesOfParts(ImportedShow show, AllocatedModel model, string name)
    {
        if (model.Parts.Count == 1)
            return [name];
        string[] parts = [.. Enumerable.Range(1, model.Parts.Count).Select(number => show.TargetNames.Take($"{name} part {number}"))];
        show.Groups.Add(name, parts);
        show.Report.Note(name, "a group of several fixtures, because its channels lie on several outputs or around a gap");
        return parts;
    }

    private static void NoteApproximations(ImportReport report, LayoutModel model)
    {
        string order = model.Model!.Order;
        if (model.Model.Shape.Approximation is { } approximation)
            report.Note(model.Name, approximation);
        if (order.Distinct().Count() < order.Length)
            report.Note(model.Name, "channels with the same letter in its order all get the value of the first");
        if (order.Contains('w') && order.Length > 1)
            report.Note(model.Name, "whatever red, green and blue have in common goes to its white channel, also in sequences");
    }

    private static string PreviewOf(LayoutModel model) =>
        model.Attributes.Text("LayoutGroup") is { } preview and not "All Previews" ? preview : MainPreview;

    // Each of xLights' previews is a picture of its own, with the same coordinates as the others.
    private static Dictionary<string, float> ShiftsOfPreviews(IReadOnlyList<AllocatedModel> models, ImportReport report)
    {
        Dictionary<string, float> shifts = [];
        float? rightEdge = null;
        foreach (var preview in models.Select(model => model.Model).GroupBy(PreviewOf).OrderBy(preview => preview.Key != MainPreview))
        {
            var box = BoundingBox.Around(
                [.. preview.SelectMany(model =>
                    model.Model!.Shape.Lights.Select(light => FixtureShapeWriter.Placed(light, model.ToShow)))]);
            if (rightEdge is not null)
                report.Note(preview.Key, "the models of this preview stand to the right of the others");
            shifts[preview.Key] = MathF.Ceiling(rightEdge + 1 + (box.Longest / 10) - box.Min.X ?? 0);
            rightEdge = box.Max.X + shifts[preview.Key];
        }
        return shifts;
    }
}
