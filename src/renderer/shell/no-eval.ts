import { z } from 'zod'

// The content security policy forbids eval, and zod tries it as each schema is built.
z.config({ jitless: true })
