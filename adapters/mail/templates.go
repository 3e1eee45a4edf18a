package mail

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// A mail's three templates are named for its kind, with these suffixes.
const (
	subjectSuffix = ".subject.txt"
	textSuffix    = ".txt"
	htmlSuffix    = ".html"
)

// The templates that all mails share.
const (
	textLayout = "layout.txt"
	htmlLayout = "layout.html"
	htmlButton = "button.html"
)

const maxTemplateBytes = 256 << 10

//go:embed templates
var builtIn embed.FS

type source struct{ name, text string }

// readTemplates returns every built-in template, or the file that replaces it.
func readTemplates(overrides fs.FS) ([]source, error) {
	entries, err := builtIn.ReadDir("templates")
	if err != nil {
		return nil, err
	}
	sources := make([]source, len(entries))
	for i, entry := range entries {
		text, err := builtIn.ReadFile("templates/" + entry.Name())
		if err != nil {
			return nil, err
		}
		sources[i] = source{name: entry.Name(), text: string(text)}
	}
	if overrides == nil {
		return sources, nil
	}
	if entries, err = fs.ReadDir(overrides, "."); err != nil {
		return nil, fmt.Errorf("read the folder of mail templates: %w", err)
	}
	replacedBy := map[int]string{}
	for _, entry := range entries {
		name := entry.Name()
		// Editors, git, macOS and Kubernetes all leave dot-files in a folder.
		if strings.HasPrefix(name, ".") {
			continue
		}
		i := slices.IndexFunc(sources, func(s source) bool { return strings.EqualFold(s.name, name) })
		if i < 0 {
			return nil, templateError(name, errors.New("no built-in template has this name; docs/mail.md lists them"))
		}
		if other, taken := replacedBy[i]; taken {
			return nil, templateError(name, fmt.Errorf("replaces the same template as %s", other))
		}
		replacedBy[i] = name
		if sources[i].text, err = readOverride(overrides, name); err != nil {
			return nil, templateError(name, err)
		}
	}
	return sources, nil
}

// readOverride returns a file as UTF-8 with \n line ends, however an editor saved it.
func readOverride(overrides fs.FS, name string) (string, error) {
	file, err := overrides.Open(name)
	if err != nil {
		return "", err
	}
	defer file.Close()
	raw, err := io.ReadAll(io.LimitReader(file, maxTemplateBytes+1))
	if err != nil {
		return "", err
	}
	if len(raw) > maxTemplateBytes {
		return "", fmt.Errorf("must be at most %d KiB", maxTemplateBytes>>10)
	}
	decoded, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), raw)
	if err != nil || !utf8.Valid(decoded) || bytes.IndexByte(decoded, 0) >= 0 {
		return "", errors.New("is neither UTF-8 nor UTF-16 with a byte-order mark; save it as UTF-8")
	}
	text := strings.TrimLeft(withLineEnds(string(decoded), "\n"), "\ufeff")
	if strings.TrimSpace(text) == "" {
		return "", errors.New("is empty; remove it to use the built-in one")
	}
	return text, nil
}

func withLineEnds(text, end string) string {
	return strings.NewReplacer("\r\n", end, "\r", end, "\n", end).Replace(text)
}

func templateError(name string, err error) error {
	return fmt.Errorf("mail template %s: %w", name, err)
}
