// Writes docs/validation.md.
import { writeFileSync } from 'node:fs';
import { auditEditions, validationPage } from './validation-page.js';

writeFileSync('docs/validation.md', validationPage(auditEditions()));
