/// On the web, no program is running from a file.
library;

String? get executable => null;
