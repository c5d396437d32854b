using Cascade.Core;
using Cascade.Core.Geometry.XLights;
using Cascade.Host.Importing.Writing;

namespace Cascade.Host.Importing.XLights;

/// <summary>Writes xLights' model groups, without the members that the show does not have.</summary>
internal sealed class GroupWriter(ImportedShow show, IReadOnlyDictionary<string, Submodel> submodels)
{
    // A half, less what rounding takes from a sum of shares.
    private const double LeastShare = 0.5 - 1e-9;

    private readonly Dictionary<string, XLightsAttributes> groups = [];

    // From xLights' names of models and groups to the show's; null for a group that is empty, or is being written.
    private readonly Dictionary<string, string?> written = [];

    // How many levels of groups each group has below it.
    private readonly Dictionary<string, int> heights = [];

    public static void Write(ImportedShow show, XLightsLayout layout, IReadOnlyDictionary<LayoutModel, string> models)
    {
        var writer = new GroupWriter(show, layout.Submodels);
        foreach (var (model, name) in models)
            writer.written.TryAdd(model.Name, name);
        foreach (XLightsAttributes group in layout.Groups)
            writer.groups.TryAdd(group.Text("name") ?? "", group);
        foreach (string group in writer.groups.Keys)
            writer.NameOf(group, depth: 0);
    }

    private string? NameOf(string member, int depth)
    {
        // Half of a show's limit each way leaves room for the groups that divided models become.
        const int Deepest = Limits.Nesting / 2;
        if (written.TryGetValue(member, out string? known))
            return heights.GetValueOrDefault(member) < Deepest ? known : null;
        if (!groups.TryGetValue(member, out XLightsAttributes? group) || depth > Deepest)
            return null;

        written[member] = null;
        var members = MembersOf(member, group).ToLookup(each => NameOf(each, depth + 1) is not null);
        if (members[false].Any())
        {
            show.Report.Note(member,
                members[true].Any() ? "this group lacks members that were left out" : "no member of this group is left");
        }
        if (!members[true].Any())
            return null;

        heights[member] = 1 + members[true].Max(heights.GetValueOrDefault);
        written[member] = show.TargetNames.Take(member);
        show.Groups.Add(written[member]!, members[true].Select(each => written[each]));
        return written[member];
    }

    // A group holds whole fixtures, so of a model's submodels it gets the whole model or nothing, whichever is nearer.
    private IEnumerable<string> MembersOf(string name, XLightsAttributes group)
    {
        string[] listed =
            [.. (group.Text("models") ?? "").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct()];
        HashSet<string> members = [.. listed.Where(each => !submodels.ContainsKey(each))];
        foreach (var parts in listed.Select(submodels.GetValueOrDefault).OfType<Submodel>().GroupBy(part => part.Parent.Name))
        {
            if (parts.Sum(part => part.Share) >= LeastShare && members.Add(parts.Key))
                show.Report.Note(name, "this group has whole models in place of submodels that cover half of them or more");
            else if (!members.Contains(parts.Key))
                show.Report.Note(name, "submodels that cover less than half of their model are left out of this group");
        }
        return listed.Select(each => submodels.GetValueOrDefault(each)?.Parent.Name ?? each).Distinct().Where(members.Contains);
    }
}
