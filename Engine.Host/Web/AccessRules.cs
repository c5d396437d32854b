using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Host.Web;

/// <summary>Where the console listens, and who may use it. Only a hash of the token is kept, so nothing can print it.</summary>
internal sealed class AccessRules
{
    public const string TokenVariable = "CASCADE_TOKEN";

    private const int DefaultPort = 8080;
    private const string Scheme = "Bearer ", ProtocolPrefix = "bearer.";

    private readonly byte[]? tokenHash;

    private AccessRules(IPEndPoint endPoint, byte[]? tokenHash) => (EndPoint, this.tokenHash) = (endPoint, tokenHash);

    public IPEndPoint EndPoint { get; }

    /// <exception cref="BadInputException">The address is not one, or is wider than loopback without a token.</exception>
    public static AccessRules Of(string address, string? token)
    {
        IPEndPoint endPoint = Parse(address.Trim());
        token = token?.Trim();
        if (token?.Any(letter => letter is < ' ' or > '~') == true)
            throw new BadInputException($"{TokenVariable} travels in an HTTP header; use only ASCII letters, digits and punctuation in it");
        if (!string.IsNullOrEmpty(token))
            return new(endPoint, SHA256.HashData(Encoding.UTF8.GetBytes(token)));
        return IPAddress.IsLoopback(endPoint.Address)
            ? new(endPoint, null)
            : throw new BadInputException(
                $"--web {endPoint} lets other machines in, so it needs a token; set {TokenVariable} to a long secret");
    }

    /// <summary>A browser cannot set a header on a WebSocket, so there the token may come as a subprotocol.</summary>
    public bool Admits(string authorization, IEnumerable<string> subprotocols) =>
        tokenHash is null
        || (authorization.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase)
            && IsToken(Encoding.UTF8.GetBytes(authorization[Scheme.Length..].Trim())))
        || subprotocols.Any(offer => offer.StartsWith(ProtocolPrefix, StringComparison.Ordinal)
            && offer[ProtocolPrefix.Length..] is var encoded && Base64Url.IsValid(encoded) && IsToken(Base64Url.DecodeFromChars(encoded)));

    /// <summary>Without a token, a name that some other site has pointed at this machine must not reach the console.</summary>
    public bool AnswersTo(string hostName) =>
        tokenHash is not null || (HostAndPort.AddressIn(hostName.Trim('[', ']')) is { } address && IPAddress.IsLoopback(address));

    /// <summary>Browsers name the page that makes a request; other programs name none. HTTPS means a proxy in front.</summary>
    public static bool IsOwnOrigin(string origin, string host) =>
        origin.Length == 0 || Spelling.Same(origin, $"http://{host}") || Spelling.Same(origin, $"https://{host}");

    private static IPEndPoint Parse(string address)
    {
        if (address.Length == 0)
            return new(IPAddress.Loopback, DefaultPort);
        if (HostAndPort.AddressIn(address.Trim('[', ']')) is { } alone)
            return new(alone, DefaultPort);
        // Not a whole HostAndPort: here the host may be left out, and port 0 asks for a free one.
        int colon = address.LastIndexOf(':');
        IPAddress? host = colon <= 0 ? IPAddress.Loopback : HostAndPort.AddressIn(address[..colon].Trim('[', ']'));
        return host is not null && ushort.TryParse(address[(colon + 1)..], out ushort port)
            ? new(host, port)
            : throw new BadInputException(
                $"--web {Spelling.Quote(address)} is not an address; write one like 127.0.0.1:8080 or 0.0.0.0:8080");
    }

    private bool IsToken(byte[] offered) => CryptographicOperations.FixedTimeEquals(SHA256.HashData(offered), tokenHash);
}
