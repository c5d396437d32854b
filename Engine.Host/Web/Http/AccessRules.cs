using System.Buffers.Text;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Host.Web.Http;

/// <summary>What a request may do: nothing, watch and steer, or also read and change the show and its files.</summary>
internal enum AccessLevel { None, Control, Full }

/// <summary>The least that a route needs, as its metadata. A route without any needs <see cref="AccessLevel.Full"/>.</summary>
internal sealed record RequiredAccess(AccessLevel Level);

/// <summary>Where the console listens, and who may use it. Only hashes of the tokens are kept, so nothing can print them.</summary>
internal sealed class AccessRules
{
    public const string TokenVariable = "CASCADE_TOKEN", ControlTokenVariable = "CASCADE_CONTROL_TOKEN";

    private const int DefaultPort = 8080;
    private const string Scheme = "Bearer ", ProtocolPrefix = "bearer.";

    private readonly byte[]? tokenHash, controlTokenHash;

    private AccessRules(IPEndPoint endPoint, byte[]? tokenHash, byte[]? controlTokenHash)
    {
        EndPoint = endPoint;
        this.tokenHash = tokenHash;
        this.controlTokenHash = controlTokenHash;
    }

    public IPEndPoint EndPoint { get; }

    /// <exception cref="BadInputException">The address is not one, or the tokens in the environment do not protect it.</exception>
    public static AccessRules Of(string address, Func<string, string?> variable)
    {
        IPEndPoint endPoint = Parse(address.Trim());
        byte[]? full = HashOf(TokenVariable, variable), control = HashOf(ControlTokenVariable, variable);
        if (control is not null && (full is null || full.SequenceEqual(control)))
            throw new BadInputException($"{ControlTokenVariable} limits nobody unless {TokenVariable} is set too, to another secret");
        return full is not null || IPAddress.IsLoopback(endPoint.Address)
            ? new(endPoint, full, control)
            : throw new BadInputException(
                $"--web {endPoint} lets other machines in, so it needs a token; set {TokenVariable} to a long secret");
    }

    /// <summary>A browser cannot set a header on a WebSocket, so there the token may come as a subprotocol.</summary>
    public AccessLevel LevelOf(string authorization, IEnumerable<string> subprotocols)
    {
        if (tokenHash is null)
            return AccessLevel.Full;
        IEnumerable<byte[]> offered =
            from offer in subprotocols
            where offer.StartsWith(ProtocolPrefix, StringComparison.Ordinal) && Base64Url.IsValid(offer.AsSpan(ProtocolPrefix.Length))
            select Base64Url.DecodeFromChars(offer.AsSpan(ProtocolPrefix.Length));
        if (authorization.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
            offered = offered.Append(Encoding.UTF8.GetBytes(authorization[Scheme.Length..].Trim()));
        return offered.Select(LevelOfToken).DefaultIfEmpty(AccessLevel.None).Max();
    }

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

    private static byte[]? HashOf(string name, Func<string, string?> variable)
    {
        string token = variable(name)?.Trim() ?? "";
        if (token.Any(letter => letter is < ' ' or > '~'))
            throw new BadInputException($"{name} travels in an HTTP header; use only ASCII letters, digits and punctuation in it");
        return token.Length == 0 ? null : SHA256.HashData(Encoding.UTF8.GetBytes(token));
    }

    private AccessLevel LevelOfToken(byte[] offered)
    {
        byte[] hash = SHA256.HashData(offered);
        return CryptographicOperations.FixedTimeEquals(hash, tokenHash) ? AccessLevel.Full
            : CryptographicOperations.FixedTimeEquals(hash, controlTokenHash) ? AccessLevel.Control
            : AccessLevel.None;
    }
}
