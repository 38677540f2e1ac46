from pathlib import Path

import click

from p6060.web.builder.site import BuildError, build


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), default="site")
def main(folder: Path) -> None:
    """Build the web page into FOLDER, in place of an earlier build."""
    try:
        build(folder)
    except (BuildError, OSError) as error:
        raise click.ClickException(str(error)) from None
    click.echo(f"Built. To try it: python -m http.server --directory {folder}")


main()
