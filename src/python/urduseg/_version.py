# The wheel has the version of Directory.Build.props here.
__version__ = "0+unbuilt"
