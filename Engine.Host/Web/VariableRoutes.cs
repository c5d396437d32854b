using System.Text.Json;
using Cascade.Core.Playback;
using Cascade.Core.Reading;
using Cascade.Core.Variables;
using Cascade.Host.Web.Viewing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace Cascade.Host.Web;

/// <summary>The routes that read and set variables. Each answers with all their values.</summary>
internal sealed class VariableRoutes(IShowControl control)
{
    public void Map(RouteGroupBuilder api)
    {
        api.MapGet("/variables", () => VariableOutline.ValuesOf(control))
            .WithSummary("Each variable's value, by name: a number, a colour as #rrggbb, or a text.");
        api.MapPost("/variables", Set)
            .WithSummary("Sets some variables, all or none. A colour, or a number in a string, is written as in a show file.");
    }

    private static string TextOf(Variable variable, JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Number when variable is NumberVariable => value.GetRawText(),
        JsonValueKind.String => StringOf(value),
        _ => throw new BadInputException($"the variable {Spelling.Quote(variable.Name)} is a {variable.Type}; "
            + (variable is NumberVariable ? "send a number" : "send a string, in quotes")),
    };

    private static string StringOf(JsonElement value)
    {
        try
        {
            return value.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw new BadInputException("a text is not valid Unicode; send it as UTF-8");
        }
    }

    private IReadOnlyDictionary<string, object> Set(Dictionary<string, JsonElement> values)
    {
        VariableTable declared = control.Show.Variables;
        control.Variables.Set(values.ToDictionary(each => each.Key, each => TextOf(declared.Get(each.Key), each.Value)));
        return VariableOutline.ValuesOf(control);
    }
}
