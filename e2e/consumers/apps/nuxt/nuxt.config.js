export default { modules: ['@pinia/nuxt'], telemetry: false, compatibilityDate: '2026-12-01' }
