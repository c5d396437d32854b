using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Cascade.Core;
using Cascade.Core.Protocols;
using Cascade.Core.Reading;

namespace Cascade.Host.HomeAssistant;

/// <summary>The top-level <c>mqtt</c>. It is compared by value, so an edit elsewhere in the show keeps the connection.</summary>
internal sealed record MqttSettings(
    HostAndPort Broker, string? Username, string? PasswordFile, bool Tls, string? CaFile, string? Id, string Prefix)
{
    public const string PasswordVariable = "CASCADE_MQTT_PASSWORD";

    private const int PlainPort = 1883, TlsPort = 8883;

    private static readonly ValueParser<string> Identifier = ScalarParsers.Text.Then(text => text.Length > 0 && text.All(IsAllowedInId)
        ? text
        : throw new BadInputException($"Home Assistant does not take {Spelling.Quote(text)} as an id; use only a to z, digits, _ and -"));

    private static readonly ValueParser<string> Topic = ScalarParsers.Text.Then(text =>
        text.Trim('/') is [_, ..] topic && !topic.Any(letter => letter is '#' or '+' or < ' ')
            ? topic
            : throw new BadInputException($"{Spelling.Quote(text)} is not a topic; write one without # and +, as in homeassistant"));

    // So that settings are equal however the show's own path was written.
    private static readonly ValueParser<string> FullPath = ScalarParsers.File.Then(path => Path.GetFullPath(path));

    public static MqttSettings? Read(SectionReader show) =>
        show.Optional("mqtt", NestedParsers.Section(ReadKeys),
            "The MQTT broker through which Home Assistant finds and controls the show.")?.Value;

    public static bool IsAllowedInId(char letter) => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '-';

    /// <summary>Read at each attempt to connect, so a show can be checked on a machine that lacks the secret.</summary>
    public string? Password(Func<string, string?> variable)
    {
        if (PasswordFile is null)
            return variable(PasswordVariable);
        return InputFile.ReadText(PasswordFile).Trim() is [_, ..] password
            ? password
            : throw new BadInputException($"{PasswordFile} is empty; write the password in it");
    }

    /// <summary>Likewise what <c>ca-file</c> holds; null where the system's certificates are trusted.</summary>
    public X509Certificate2Collection? Authorities()
    {
        if (CaFile is null)
            return null;
        byte[] bytes = InputFile.ReadBytes(CaFile, Limits.TextFileBytes);
        X509Certificate2Collection found = [];
        try
        {
            // DER, which Windows exports unless told otherwise, opens with a sequence and the size of its length.
            if (bytes is [0x30, 0x81 or 0x82, ..])
                found.Add(X509CertificateLoader.LoadCertificate(bytes));
            else
                found.ImportFromPem(InputFile.Decode(bytes, CaFile));
        }
        catch (CryptographicException)
        {
            found.Clear();
        }
        return found.Count > 0 ? found : throw new BadInputException($"{CaFile} holds no readable certificate; save it as PEM");
    }

    private static MqttSettings? ReadKeys(SectionReader section)
    {
        var statedTls = section.Optional("tls", ScalarParsers.Switch,
            "Encrypt, and check the broker's certificate. Default: on with 'ca-file'.");
        var caFile = section.Optional("ca-file", FullPath, "Certificates, as PEM or DER, to trust in place of the system's.");
        bool tls = statedTls?.Value ?? caFile is not null;
        var broker = section.Required("host", HostAndPort.Parser(tls ? TlsPort : PlainPort),
            $"The broker, as HOST[:PORT]. Default port: {PlainPort}, with TLS {TlsPort}.");
        var username = section.Optional("username", ScalarParsers.Text, $"Who to log in as. The password comes from {PasswordVariable}.");
        var passwordFile = section.Optional("password-file", FullPath, "A file that holds the password instead.");
        var id = section.Optional("id", Identifier, "Names the device and its topics. Default: this machine's and the file's names.");
        string prefix = section.Get("discovery-prefix", Topic, "homeassistant", "Where Home Assistant looks for devices.");

        if (passwordFile is not null && !section.Has("username"))
            section.Error("password-file", "a password belongs to a user; add 'username'");
        if (caFile is not null && !tls)
            section.Error("ca-file", "certificates are only used with TLS; write tls: true, or remove 'ca-file'");
        // Thrown, so that it is not also told as an unknown key.
        if (section.Has("password"))
        {
            throw new BadInputException(
                $"show files get shared, so they hold no password; set {PasswordVariable}, or name a 'password-file'",
                section.PlaceOf("password"));
        }
        return broker is null ? null : new(broker.Value, username?.Value, passwordFile?.Value, tls, caFile?.Value, id?.Value, prefix);
    }
}
