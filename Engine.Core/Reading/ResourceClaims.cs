namespace Cascade.Core.Reading;

/// <summary>Who uses each thing that only one can have, such as <c>GPIO 17</c> or an address on a bus.</summary>
internal sealed class ResourceClaims(Diagnostics diagnostics)
{
    private readonly Dictionary<string, (string User, int Line)> claims = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False, with an error at <paramref name="place"/>, if another user has claimed it before.</summary>
    public bool Claim(string resource, string user, FilePosition place, string remedy)
    {
        claims.TryAdd(resource, (user, place.Line));
        var first = claims[resource];
        if (first.User != user)
            diagnostics.Error(place, $"{resource} is already used by {first.User} (line {first.Line}); {remedy}");
        return first.User == user;
    }
}
