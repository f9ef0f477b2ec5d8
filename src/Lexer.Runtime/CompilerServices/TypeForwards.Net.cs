using System.Runtime.CompilerServices;

// On netstandard2.0 this assembly declares the marker of init accessors itself. A library that was compiled against that build
// names the marker in each call of such an accessor, and must find it here too.
#pragma warning disable RS0016 // The marker is not a part of our API.
[assembly: TypeForwardedTo(typeof(IsExternalInit))]
