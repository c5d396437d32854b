using Microsoft.AspNetCore.Http.Metadata;

namespace Cascade.Host.Web.Http;

/// <summary>Marks a route that streams its body, which may then have this many bytes.</summary>
internal sealed record BodySizeLimit(long? MaxRequestBodySize) : IRequestSizeLimitMetadata;
